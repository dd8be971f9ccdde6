// fails: It accepts
export function fastest(
  laps: number[],
  count: number,
): number[] {
  const sorted = [...laps];
  sorted.sort((a, b) => a - b);
  return sorted.slice(0, count);
}
