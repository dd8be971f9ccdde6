/** What one run in the browser may use. The guide for readers quotes these through `<Limits>`. */
export const LIMITS = {
  seconds: 5,
  outputCharacters: 50_000,
  outputLines: 1_000,
  sourceCharacters: 50_000,
  /** For the Rust compiler and the program together. A browser cannot limit JavaScript's. */
  rustMegabytes: 512,
};

export const count = (amount: number): string => amount.toLocaleString("en-GB");

/** Words for a run that was ended from outside, the same in every language. */
export const STOPPED = {
  byReader: "Stopped",
  time: `Stopped at the time limit of ${LIMITS.seconds} seconds`,
  output: `Stopped at the output limit of ${count(LIMITS.outputLines)} lines or ${count(LIMITS.outputCharacters)} characters`,
  memory: `Stopped at the memory limit of ${LIMITS.rustMegabytes} MB`,
};

export function describeLimits(): string {
  const { seconds, outputLines, outputCharacters, sourceCharacters } = LIMITS;
  return (
    `A run may last ${seconds} seconds and print ${count(outputLines)} lines or ` +
    `${count(outputCharacters)} characters, from a source of up to ` +
    `${count(sourceCharacters)} characters. Rust may use ${LIMITS.rustMegabytes} MB of memory.`
  );
}
