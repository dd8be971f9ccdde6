// fails: The caller's list
export function fastest(
  laps: number[],
  count: number,
): number[] {
  return [...laps.sort((a, b) => a - b)].slice(0, count);
}
