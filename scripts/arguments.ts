import { parseArgs, type ParseArgsOptionsConfig } from "node:util";

/** A script's flags and names. A flag that it does not know gets one line, and no stack trace. */
export function readArguments<Options extends ParseArgsOptionsConfig>(
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    const flags = Object.keys(options).map((name) => `--${name}`);
    console.error(`${(error as Error).message.split(". ")[0]}. The flags are ${flags.join(", ")}.`);
    process.exit(1);
  }
}
