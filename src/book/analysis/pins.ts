import { AuthoringError } from "../catalog/problem.ts";
import { isHiddenAt, type Source } from "../catalog/source.ts";
import type { Hover } from "./model.ts";

export function resolvePins(source: Source, hovers: Hover[]): Hover[] {
  return source.pins.map(({ offset, line }) => {
    const hover = hovers.find(({ start, length }) => start <= offset && offset < start + length);
    if (hover && !isHiddenAt(source, offset)) return hover;
    throw new AuthoringError({
      file: source.file,
      line,
      what: hover ? "`^?` is in hidden set-up." : "`^?` does not point at a name with a type.",
      mend: "Put the ^ right under a name on the visible line above.",
    });
  });
}
