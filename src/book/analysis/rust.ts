import { isError } from "../../core/language.ts";
import type { Recording } from "../catalog/recording.ts";
import type { Source } from "../catalog/source.ts";
import type { Annotated, Hover, Outcome } from "./model.ts";
import { resolvePins } from "./pins.ts";

/** The recording keeps only where a name starts. Its end follows from the code. */
const NAME = /^[\p{XID_Continue}]+/u;

export function annotateRust(source: Source, recording: Recording): Annotated {
  const hovers = Object.entries(recording.hovers)
    .flatMap(([type, offsets]) =>
      offsets.split(" ").map((offset): Hover => {
        const start = Number(offset);
        return { start, length: NAME.exec(source.code.slice(start))?.[0].length ?? 0, type };
      }),
    )
    .sort((a, b) => a.start - b.start);
  const pins = resolvePins(source, hovers);
  return { source, hovers, diagnostics: recording.diagnostics, pins };
}

export function rustOutcome({ run, diagnostics }: Recording): Outcome {
  if (!run) return { kind: diagnostics.some(isError) ? "rejected" : "checked" };
  const output = run.stdout;
  return run.panic ? { kind: "panics", output, ...run.panic } : { kind: "runs", output };
}
