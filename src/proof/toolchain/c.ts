import { join } from "node:path";
import { once } from "../../core/once.ts";
import { tidy } from "../../book/catalog/files.ts";
import { AuthoringError } from "../../book/catalog/problem.ts";
import type { Source } from "../../book/catalog/source.ts";
import { inScratch, runProgram, runTool } from "./process.ts";

export const hasC: () => Promise<boolean> = once(
  async () => (await runTool("cc", ["--version"])).status === 0,
);

/** What a C listing prints. It has to compile without a warning. */
export function runC({ file, code }: Source): Promise<string> {
  return inScratch({ "main.c": code }, async (cwd) => {
    const flags = ["-std=c17", "-Wall", "-Wextra", "-Werror"];
    const built = await runTool("cc", [...flags, "main.c", "-o", "main"], { cwd });
    const ran = built.status === 0 ? await runProgram(file, join(cwd, "main"), []) : built;
    if (ran.status === 0) return tidy(ran.stdout);
    const what = `failed with status ${ran.status}.\n${ran.stderr}`;
    throw new AuthoringError({ file, what, mend: "Install a C compiler as cc, or fix the code." });
  });
}
