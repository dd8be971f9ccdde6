// npm run record [-- --check] [id ...]: rewrites the generated files of examples and shows what
// changed. With --check it writes nothing, and fails if they are not what the tools give.
import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { type Example, listExamples, loadExample } from "../src/book/catalog/example.ts";
import { didYouMean } from "../src/book/catalog/files.ts";
import { AuthoringError, formatProblem } from "../src/book/catalog/problem.ts";
import { PROJECT } from "../src/book/project.ts";
import { generate } from "../src/proof/record.ts";
import { MissingTool } from "../src/proof/toolchain/missing-tool.ts";
import { createTwinRecorder } from "../src/proof/toolchain/twin-recorder.ts";
import { readArguments } from "./arguments.ts";
import { check } from "./record/check.ts";
import { write } from "./record/write.ts";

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

const { values, positionals } = readArguments({ check: { type: "boolean" } });
const ids = select(listExamples(PROJECT), positionals);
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

results.sort(([a], [b]) => a.id.localeCompare(b.id));
let failed = ids.length - results.length;

if (values.check) {
  const checked = results.map(([example, fresh]) => ({ id: example.id, ...check(example, fresh) }));
  for (const problem of checked.flatMap(({ problems }) => problems)) {
    console.error(`${formatProblem(problem)}\n`);
  }
  for (const [words, group] of Map.groupBy(checked, ({ otherTools }) => otherTools)) {
    const names = group.map(({ id }) => id);
    if (words)
      console.warn(`${words}: ${names.length > 20 ? `${names.length} twins` : names.join(", ")}.`);
  }
  failed += checked.filter(({ problems }) => problems.length > 0).length;
  console.log(`Checked: ${ids.length}. Failed: ${failed}.`);
} else {
  // Writing comes last, so that a missing tool leaves every file as it was.
  const changed = results.reduce((sum, [example, fresh]) => sum + write(example, fresh), 0);
  console.log(`Recorded: ${results.length}. Files changed: ${changed}. Failed: ${failed}.`);
}
process.exitCode = failed > 0 ? 1 : 0;
