import { BUDGET } from "./budget.ts";
import { refuse } from "./problem.ts";
import type { Pattern } from "./program.ts";

type Test = (pattern: Pattern) => boolean;

/** Whether the test holds for some pattern inside this one. */
export function contains(pattern: Pattern, test: Test): boolean {
  if (pattern.kind === "any") return false;
  const inner = pattern.kind === "or" ? pattern.options : pattern.parts;
  return inner.some((part) => test(part) || contains(part, test));
}

/** Picks out the or-patterns that leave one of `names` with no one place in the value. */
export function bindsAnyOf(names: string[]): Test {
  return (pattern) =>
    contains(pattern, ({ bindings }) => bindings.some(({ name }) => names.includes(name)));
}

/** Spells out the or-patterns that `splits` picks, in the order in which Rust tries them. */
export function choices(pattern: Pattern, splits: Test): Pattern[] {
  const picked: Test = (part) => part.kind === "or" && splits(part);
  if (pattern.kind === "any" || !(picked(pattern) || contains(pattern, picked))) return [pattern];
  const bounded = <T>(ways: T[]): T[] => {
    if (ways.length <= BUDGET.choices) return ways;
    refuse("budget", pattern.span, `An arm's alternatives combine in over ${BUDGET.choices} ways.`);
  };
  if (pattern.kind === "or") {
    const options = bounded(pattern.options.flatMap((option) => choices(option, splits)));
    return options.map((p) => ({ ...p, bindings: [...pattern.bindings, ...p.bindings] }));
  }
  let ways: Pattern[][] = [[]];
  for (const part of pattern.parts) {
    const options = choices(part, splits);
    ways = bounded(ways.flatMap((before) => options.map((option) => [...before, option])));
  }
  return ways.map((parts) => ({ ...pattern, parts }));
}
