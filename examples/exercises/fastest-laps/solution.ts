export function fastest(
  laps: readonly number[],
  count: number,
): number[] {
  const sorted = [...laps];
  sorted.sort((a, b) => a - b);
  return sorted.slice(0, count);
}
