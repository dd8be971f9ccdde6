import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { showDiff } from "../../src/book/analysis/diff.ts";
import { type Example, GENERATED } from "../../src/book/catalog/example.ts";
import { parseRecording } from "../../src/book/catalog/recording.ts";
import { PROJECT } from "../../src/book/project.ts";

/** What a person wants to know of a recording: not offsets, which move with every edit. */
function summarise(json: string | undefined): string {
  const { diagnostics = [], run, layouts } = parseRecording(json) ?? {};
  return [
    ...diagnostics.map(({ level, code, message }) => `${level} ${code}: ${message}`),
    ...(run && diagnostics.length === 0 ? [run.stdout.trimEnd()] : []),
    ...(run?.panic ? [`panic: ${run.panic.message}`] : []),
    ...(layouts?.types ?? []).map(({ type, size }) => `${type}: ${size} bytes`),
  ].join("\n");
}

/** Writes the files that differ, and returns how many did. */
export function write({ folder, generated }: Example, fresh: Example["generated"]): number {
  const changed = GENERATED.filter((name) => fresh[name] !== generated[name]);
  for (const name of changed) {
    const [before, after] = [generated[name], fresh[name]];
    const path = join(PROJECT, folder, name);
    if (after === undefined) rmSync(path);
    else writeFileSync(path, after);
    const verb = after === undefined ? "removed" : before === undefined ? "created" : "changed";
    console.log(`${verb} ${folder}/${name}`);
    const readable = name.endsWith(".json") ? summarise : (text = ""): string => text;
    const [old, now] = [readable(before), readable(after)];
    if (old !== now) console.log(showDiff(["before", old], ["after", now]));
  }
  return changed.length;
}
