import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { EXAMPLE_LIMITS, overLimit } from "./limits.ts";

export interface Finished {
  /** The exit code, or the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

export interface ProcessOptions {
  cwd?: string;
  env?: Record<string, string>;
}

const TOO_MUCH_OUTPUT = "ERR_CHILD_PROCESS_STDIO_MAXBUFFER";

function start(
  command: string,
  args: string[],
  { cwd, env }: ProcessOptions,
  limits: { timeout: number; maxBuffer: number },
): Promise<Finished> {
  // Colour and backtraces would make output depend on the contributor's shell.
  const plain = { FORCE_COLOR: "0", NODE_OPTIONS: "", RUST_BACKTRACE: "0" };
  const options = { cwd, env: { ...process.env, ...plain, ...env }, ...limits };
  return new Promise((resolve) => {
    const child = execFile(
      command,
      args,
      { ...options, killSignal: "SIGKILL" },
      (error, stdout, stderr) =>
        resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
    // A program that reads its input should find none, and not wait for it.
    child.stdin?.end();
  });
}

/** Runs a compiler or another tool that can be trusted to end. */
export function runTool(
  command: string,
  args: string[],
  options: ProcessOptions = {},
): Promise<Finished> {
  return start(command, args, options, { timeout: 120_000, maxBuffer: 50_000_000 });
}

/** Runs the example in `file`, which may loop or print for ever. */
export async function runProgram(
  file: string,
  command: string,
  args: string[],
  options: ProcessOptions = {},
): Promise<Finished> {
  const limits = { timeout: EXAMPLE_LIMITS.seconds * 1000, maxBuffer: EXAMPLE_LIMITS.bytes };
  const finished = await start(command, args, options, limits);
  if (finished.status === TOO_MUCH_OUTPUT) throw overLimit(file, "bytes");
  if (finished.status === "SIGKILL") throw overLimit(file, "seconds");
  return finished;
}

/** Calls `work` in a temporary folder that holds `files`. */
export async function inScratch<T>(
  files: Record<string, string>,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "matchbook-"));
  try {
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
