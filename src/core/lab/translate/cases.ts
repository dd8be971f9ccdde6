import type { Report } from "../analyse.ts";
import { bindsAnyOf, choices, contains } from "../choices.ts";
import { partsOf } from "../coverage/constructors.ts";
import { variablesIn } from "../expressions.ts";
import { at } from "../lists.ts";
import type { Span } from "../problem.ts";
import type { Body, Guard, Pattern } from "../program.ts";
import { extent } from "../types/primitives.ts";
import { peel, type Type } from "../types/type.ts";

/** An arm, or one choice among those of its alternatives that must be written apart. */
export interface Case {
  pattern: Pattern;
  guard: Guard | undefined;
  body: Body;
}

/** Leaves out what can never run: TypeScript has often narrowed it away, and would reject it. */
export function toCases({ program, unreachable }: Report): Case[] {
  const dead = new Set(unreachable.map(({ span }) => span));
  const cases = program.arms.flatMap((arm, index) => {
    if (dead.has(arm.pattern.span)) return [];
    const { guard, body = { kind: "format", pieces: [`arm ${index + 1}`] } } = arm;
    const binds = bindsAnyOf([...variablesIn(guard), ...variablesIn(body)]);
    const splits = (or: Pattern): boolean => binds(or) || hidesRange(or);
    return choices(prune(arm.pattern, dead), splits).map((pattern) => ({ pattern, guard, body }));
  });
  const last = cases.findIndex((item) => isCatchAll(item, program.type));
  return last < 0 ? cases : cases.slice(0, last + 1);
}

/** In a union of objects, ts-pattern narrows as if a range inside one took every value. */
function hidesRange(or: Pattern): boolean {
  const isRange = (part: Pattern): boolean =>
    part.kind === "test" && part.head.kind === "range" && part.head.low < part.head.high;
  return alternatives(or).some((option) => contains(option, isRange));
}

function prune(pattern: Pattern, dead: ReadonlySet<Span>): Pattern {
  if (pattern.kind === "any") return pattern;
  if (pattern.kind === "test") {
    return { ...pattern, parts: pattern.parts.map((part) => prune(part, dead)) };
  }
  const options = pattern.options.filter(({ span }) => !dead.has(span));
  return { ...pattern, options: options.map((option) => prune(option, dead)) };
}

export function isCatchAll({ pattern, guard }: Case, type: Type): boolean {
  return !guard && testsNothing(pattern, type);
}

/** Whether the pattern takes every value on its face, and so needs no test in TypeScript. */
export function testsNothing(pattern: Pattern, written: Type): boolean {
  if (pattern.kind === "any") return true;
  if (pattern.kind === "or") return pattern.options.some((option) => testsNothing(option, written));
  const { head } = pattern;
  const type = peel(written);
  if (head.kind === "range") return head.low <= extent(type).low && head.high >= extent(type).high;
  if (head.kind === "slice") return head.open && pattern.parts.length === 0;
  if (head.kind !== "variant") return false;
  if (type.kind === "defined" && type.definition.variants.length > 1) return false;
  return typedParts(pattern, type).every((part) => testsNothing(...part));
}

export function typedParts(pattern: Pattern & { kind: "test" }, type: Type): [Pattern, Type][] {
  return partsOf(peel(type), pattern.head).map((part, index) => [at(pattern.parts, index), part]);
}

export function alternatives(pattern: Pattern): Pattern[] {
  return pattern.kind === "or" ? pattern.options.flatMap(alternatives) : [pattern];
}
