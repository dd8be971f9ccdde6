import { invalid, type Span } from "../problem.ts";
import type { Value } from "../program.ts";
import type { Literal } from "../syntax/tree.ts";
import { BOOL, CHAR, F64, I32, PRIMITIVES, STR_REF } from "../types/primitives.ts";
import type { Type } from "../types/type.ts";

export function mismatch(span: Span, expected: Type, found: string): never {
  invalid(span, `Expected \`${expected.name}\` here, found ${found}.`);
}

/** A number with no suffix takes the type that its surroundings hint at, where it can. */
export function literalType(literal: Literal, hint?: Type): Type {
  if (literal.kind === "int" || literal.kind === "float") {
    const inferred = hint?.kind === literal.kind ? hint : literal.kind === "int" ? I32 : F64;
    return PRIMITIVES.get(literal.suffix ?? "") ?? inferred;
  }
  return { bool: BOOL, char: CHAR, string: STR_REF }[literal.kind];
}

export function checkLiteral(literal: Literal, type: Type): Value {
  const own = literalType(literal, type);
  if (own.name !== type.name) {
    const untyped = literal.kind === "int" && !literal.suffix;
    mismatch(literal.span, type, untyped ? "an integer" : `\`${own.name}\``);
  }
  if (literal.kind === "string") return { kind: "text", value: literal.value };
  if (literal.kind === "float") {
    const stored = type.name === "f32" ? Math.fround(literal.value) : literal.value;
    if (!Number.isFinite(stored)) invalid(literal.span, `This is too large for \`${type.name}\`.`);
    return { kind: "float", value: literal.value };
  }
  if (literal.kind === "int" && type.kind === "int") {
    const { min, max, name } = type;
    if (literal.value < min || literal.value > max || (literal.negated && min === 0n)) {
      invalid(literal.span, `This does not fit \`${name}\`, which runs from ${min} to ${max}.`);
    }
  }
  return { kind: "scalar", value: BigInt(literal.value) };
}
