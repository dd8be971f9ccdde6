import { AuthoringError } from "../catalog/problem.ts";
import { type Source, targetsOf } from "../catalog/source.ts";
import type { Hover } from "./model.ts";

export function resolvePins(source: Source, hovers: Hover[]): Hover[] {
  return targetsOf(source, "pin").map(({ start: at, line }) => {
    const hover = hovers.find(({ start, length }) => start <= at && at < start + length);
    if (hover) return hover;
    throw new AuthoringError({
      file: source.file,
      line,
      what: "`^?` does not point at a name with a type.",
      mend: "Put the ^ right under a name on the visible line above.",
    });
  });
}
