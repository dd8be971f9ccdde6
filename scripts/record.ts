// npm run record [id ...]: rewrites the generated files of examples and shows what changed.
import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { showDiff } from "../src/book/analysis/diff.ts";
import { type Example, GENERATED, listExamples, loadExample } from "../src/book/catalog/example.ts";
import { didYouMean } from "../src/book/catalog/files.ts";
import { AuthoringError } from "../src/book/catalog/problem.ts";
import { parseRecording } from "../src/book/catalog/recording.ts";
import { PROJECT } from "../src/book/project.ts";
import { generate } from "../src/proof/record.ts";
import { createTwinRecorder, MissingTool } from "../src/proof/toolchain/twin-recorder.ts";

/** Each argument is an id or a chapter, perhaps as a shell completes its path. */
function select(all: string[], names: string[]): string[] {
  const chosen = names.flatMap((given) => {
    const name = given.replaceAll("\\", "/").replace(/^(\.\/)?examples\/|\/(main\.\w+)?$/g, "");
    const found = all.filter((id) => id === name || id.startsWith(`${name}/`));
    if (found.length > 0) return found;
    console.error(`There is no example or chapter "${given}". ${didYouMean(name, all)}`);
    process.exit(1);
  });
  return names.length > 0 ? [...new Set(chosen)] : all;
}

/** What a person wants to know of a recording: not offsets, which move with every edit. */
function summarise(json: string | undefined): string {
  const { diagnostics = [], run, layouts } = parseRecording(json) ?? {};
  return [
    ...diagnostics.map(({ level, code, message }) => `${level} ${code}: ${message}`),
    ...(run?.panic ? [`panic: ${run.panic.message}`] : []),
    ...(layouts?.types ?? []).map(({ type, size }) => `${type}: ${size} bytes`),
  ].join("\n");
}

/** Writes the files that differ, and returns how many did. */
function write({ folder, generated }: Example, fresh: Example["generated"]): number {
  const changed = GENERATED.filter((name) => fresh[name] !== generated[name]);
  for (const name of changed) {
    const [before, after] = [generated[name], fresh[name]];
    const path = join(PROJECT, folder, name);
    if (after === undefined) rmSync(path);
    else writeFileSync(path, after);
    const verb = after === undefined ? "removed" : before === undefined ? "created" : "changed";
    console.log(`${verb} ${folder}/${name}`);
    const readable = name === "rust.json" ? summarise : (text = ""): string => text;
    const [old, now] = [readable(before), readable(after)];
    if (old !== now) console.log(showDiff(["before", old], ["after", now]));
  }
  return changed.length;
}

const ids = select(listExamples(PROJECT), process.argv.slice(2));
const twins = createTwinRecorder();
const limit = pLimit(availableParallelism());
const results: [Example, Example["generated"]][] = [];
let done = 0;

try {
  await limit.map(ids, async (id) => {
    try {
      const example = loadExample(PROJECT, id);
      results.push([example, await generate(example, twins.record)]);
      console.log(`[${++done}/${ids.length}] ${id}`);
    } catch (error) {
      if (!(error instanceof AuthoringError)) throw error;
      console.error(`[${++done}/${ids.length}] ${id} FAILED\n${error.message}\n`);
    }
  });
} catch (error) {
  if (!(error instanceof MissingTool)) throw error;
  console.error(`${error.message}\nNo file was changed.`);
  process.exit(1);
} finally {
  twins.close();
}

// Writing comes last, so that a missing tool leaves every file as it was.
results.sort(([a], [b]) => a.id.localeCompare(b.id));
const changed = results.reduce((sum, [example, fresh]) => sum + write(example, fresh), 0);
const failed = ids.length - results.length;
console.log(`Recorded: ${results.length}. Files changed: ${changed}. Failed: ${failed}.`);
process.exitCode = failed > 0 ? 1 : 0;
