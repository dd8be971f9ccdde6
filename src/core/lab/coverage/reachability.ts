import type { Meter } from "../budget.ts";
import type { Span } from "../problem.ts";
import type { Pattern, Program } from "../program.ts";
import { hasNoVariants, type Column } from "./matrix.ts";
import { witnesses } from "./usefulness.ts";

/** An arm, or one alternative of an or-pattern, that no value can reach. */
export interface Unreachable {
  kind: "arm" | "alternative";
  arm: number;
  span: Span;
  /**
   * Arms that together take all of its values, with none to spare. Its own arm is among them if
   * an earlier alternative helps. Empty if the type has no values.
   */
  hiddenBy: number[];
}

interface Earlier {
  arm: number;
  pattern: Pattern;
}

/** Puts a part back into the whole pattern that it came from. */
type Surround = (part: Pattern) => Pattern;

export function findUnreachable(program: Program, meter: Meter): Unreachable[] {
  // rustc lets an arm for a variant with no values be left out, but does not warn if it is there.
  const { type, indirect } = program;
  const column: Column = { type, trusted: hasNoVariants(type) && !indirect };
  const found: Unreachable[] = [];

  const isHidden = (pattern: Pattern, earlier: Earlier[]): boolean => {
    const patterns = earlier.map((row) => row.pattern);
    return witnesses(patterns, pattern, column, 1, meter).length === 0;
  };

  const blame = (pattern: Pattern, earlier: Earlier[]): number[] => {
    const alone = earlier.find((row) => isHidden(pattern, [row]));
    let needed = alone ? [alone] : earlier;
    for (const row of needed.toReversed()) {
      const others = needed.filter((other) => other !== row);
      if (isHidden(pattern, others)) needed = others;
    }
    return [...new Set(needed.map((row) => row.arm))];
  };

  /** Records `whole` if it is hidden, and says whether it was. */
  const report = (whole: Pattern, all: Earlier[], site: Omit<Unreachable, "hiddenBy">): boolean => {
    const earlier = all.filter((row) => mayOverlap(row.pattern, whole, meter));
    const hidden = isHidden(whole, earlier);
    if (hidden) found.push({ ...site, hiddenBy: blame(whole, earlier) });
    return hidden;
  };

  const above: Earlier[] = [];
  program.arms.forEach(({ pattern, guard }, arm) => {
    const visit = (part: Pattern, surround: Surround, earlier: Earlier[]): void => {
      if (part.kind === "test") {
        part.parts.forEach((inner, index) => {
          visit(inner, (p) => surround({ ...part, parts: part.parts.with(index, p) }), earlier);
        });
      }
      if (part.kind !== "or") return;
      const tried = [...earlier];
      for (const option of part.options) {
        const whole = surround(option);
        const hidden = report(whole, tried, { kind: "alternative", arm, span: option.span });
        if (!hidden) visit(option, surround, tried);
        // When a guard fails, Rust goes on to the next alternative, so none hides another.
        if (!hidden && !guard) tried.push({ arm, pattern: whole });
      }
    };
    if (report(pattern, above, { kind: "arm", arm, span: pattern.span })) return;
    visit(pattern, (whole) => whole, above);
    if (!guard) above.push({ arm, pattern });
  });
  return found;
}

/** A quick way to drop rows that plainly share no value with the query. It may err towards yes. */
function mayOverlap(a: Pattern, b: Pattern, meter: Meter): boolean {
  meter(1);
  if (a.kind === "any" || b.kind === "any") return true;
  if (a.kind === "or") return a.options.some((option) => mayOverlap(option, b, meter));
  if (b.kind === "or") return mayOverlap(b, a, meter);
  const [x, y] = [a.head, b.head];
  if (x.kind === "range" && y.kind === "range") return x.low <= y.high && y.low <= x.high;
  if (x.kind === "text" && y.kind === "text") return x.value === y.value;
  if (x.kind !== "variant" || y.kind !== "variant") return true;
  return x.index === y.index && a.parts.every((p, n) => mayOverlap(p, b.parts[n] ?? p, meter));
}
