// fails: It gives
export function fastest(
  laps: readonly number[],
  count: number,
): number[] {
  const sorted = [...laps];
  sorted.sort();
  return sorted.slice(0, count);
}
