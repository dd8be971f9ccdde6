import { realpathSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkMarkers } from "../../book/analysis/declarations.ts";
import type { Main } from "../../book/catalog/example.ts";
import { tidy } from "../../book/catalog/files.ts";
import { realFile } from "../../book/catalog/imports.ts";
import { AuthoringError, refuse } from "../../book/catalog/problem.ts";
import { ENTRY } from "../../core/typescript/program.ts";
import { EXAMPLE_LIMITS, overLimit } from "./limits.ts";
import { runInThread } from "./thread.ts";

const urlOf = (root: string, file: string): string =>
  pathToFileURL(realpathSync(join(root, file))).href;

/** Each file of the program as JavaScript, by its real URL, made by Node's own type stripper. */
function strip(root: string, { file, text, program }: Main): Record<string, string> {
  const entries = Object.entries({ ...program.files, [ENTRY]: text }).map(([path, code]) => {
    const url = urlOf(root, realFile(dirname(file), path) ?? "");
    // Transforming, and not only stripping, lets the lesson on the `enum` keyword run too.
    return [
      url,
      stripTypeScriptTypes(code, { mode: "transform", sourceMap: true, sourceUrl: url }),
    ];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** Runs main.ts in a thread of its own. It must throw just where it says. */
export async function runTypeScript(
  root: string,
  source: Main,
): Promise<{ stdout: string; thrown: string }> {
  const { file, markers } = source;
  const run = await runInThread(urlOf(root, file), strip(root, source), EXAMPLE_LIMITS);
  if (run.stoppedAt) throw overLimit(file, run.stoppedAt);
  const stdout = tidy(run.stdout.map((line) => `${line}\n`).join(""));

  if (run.thrown) {
    const { message, stack } = run.thrown;
    const lines = Array.from(stack.matchAll(/main\.ts:(\d+)/g), ([, line]) => Number(line));
    // The marker may sit on the throw or on any call that led to it.
    const marked = markers.find(({ line }) => lines.length === 0 || lines.includes(line));
    const code = message.split(":")[0] ?? "";
    const line = marked?.line ?? lines[0] ?? 1;
    refuse(checkMarkers(source, [{ kind: "THROWS", code, line, message }]));
    return { stdout, thrown: tidy(message) };
  }
  if (run.status !== 0 || run.stderr.length > 0) {
    throw new AuthoringError({
      file,
      what:
        run.status === 0 ? `wrote to stderr:\n${run.stderr.join("\n")}` : "stopped before its end.",
      mend: "Print with console.log alone, and let every awaited promise settle.",
    });
  }
  refuse(checkMarkers(source, []));
  return { stdout, thrown: "" };
}
