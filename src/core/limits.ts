/** What one run in the browser may use. The guide for readers quotes these through `<Limits>`. */
export const LIMITS = {
  seconds: 5,
  outputCharacters: 50_000,
  outputLines: 1_000,
  sourceCharacters: 50_000,
};

export const count = (amount: number): string => amount.toLocaleString("en-GB");

export function describeLimits(): string {
  const { seconds, outputLines, outputCharacters, sourceCharacters } = LIMITS;
  return (
    `A run may last ${seconds} seconds and print ${count(outputLines)} lines or ` +
    `${count(outputCharacters)} characters, from a source of up to ` +
    `${count(sourceCharacters)} characters.`
  );
}
