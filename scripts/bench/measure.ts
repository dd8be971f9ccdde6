import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

export interface Cost {
  seconds: number;
  /** The peak resident memory of the largest Node process. */
  gigabytes: number;
}

/** Runs a Node script in `cwd` to its end. A failure stops the benchmark. */
export function measure(cwd: string, args: string[], env: Record<string, string> = {}): Cost {
  const log = join(cwd, ".peak-memory");
  rmSync(log, { force: true });
  const hook = `import { appendFileSync } from "node:fs";
    process.on("exit", () => appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + " "));`;
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(hook)}`];

  const start = performance.now();
  const ran = spawnSync(process.execPath, [...flags, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  const seconds = (performance.now() - start) / 1000;
  if (ran.status !== 0) throw new Error(`${args.join(" ")} failed:\n${ran.stdout}${ran.stderr}`);
  const kilobytes = Math.max(...readFileSync(log, "utf8").split(" ").map(Number));
  return { seconds, gigabytes: (kilobytes * 1024) / 1e9 };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** The example that every "change one example" measurement changes. */
export const CHANGED = "start/reading-a-pair";

/** Adds a declaration, so that the example has to be analysed again. Returns its name. */
export function changeExample(root: string, round: number): string {
  const name = `benchmarkRound${round}`;
  appendFileSync(join(root, "examples", CHANGED, "main.ts"), `const ${name} = ${round};\n`);
  return name;
}
