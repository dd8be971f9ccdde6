export const fastest = (
  laps: ReadonlyArray<number>,
  count: number,
): readonly number[] =>
  laps.toSorted((a, b) => a - b).slice(0, count);
