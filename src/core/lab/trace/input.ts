/** A trace's input is the function's argument, or a tuple of them where it takes several. */
import { at } from "../lists.ts";
import type { Program, Value } from "../program.ts";
import { tupleOf, type Type } from "../types/type.ts";

export function inputType({ parameters }: Program): Type {
  const types = parameters.map(({ type }) => type);
  return types.length === 1 ? at(types, 0) : tupleOf(types);
}

export function argumentsOf({ parameters }: Program, input: Value): Value[] {
  return parameters.length === 1 ? [input] : partsOfValue(input);
}

export function matchedValue(program: Program, input: Value): Value {
  const values = argumentsOf(program, input);
  const { matched } = program;
  return Array.isArray(matched) ? compound(matched.map((n) => at(values, n))) : at(values, matched);
}

export function compound(parts: Value[], variant = 0): Value {
  return { kind: "compound", variant, parts };
}

export function partsOfValue(value: Value): Value[] {
  return value.kind === "compound" ? value.parts : [];
}
