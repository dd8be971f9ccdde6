import { at } from "../lists.ts";
import type { Guard, Value } from "../program.ts";
import type { Comparison } from "../syntax/tree.ts";
import { peel } from "../types/type.ts";
import { partsOfValue } from "./input.ts";

type Variables = ReadonlyMap<string, Value>;
type Plain = bigint | number | string;

const COMPARE: Record<Comparison, (a: Plain, b: Plain) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const scalar = (value: bigint | number | boolean): Value => ({
  kind: "scalar",
  value: BigInt(value),
});

export function holds(guard: Guard, variables: Variables): boolean {
  return plain(guard, variables) === 1n;
}

/** A sequence has no plain form but its length, which is all that a guard can ask of one. */
function plain(guard: Guard, variables: Variables): Plain {
  const value = evaluate(guard, variables);
  if (value.kind === "compound") return value.parts.length;
  const single = value.kind === "float" && peel(guard.type).name === "f32";
  return single ? Math.fround(value.value) : value.value;
}

function evaluate(guard: Guard, variables: Variables): Value {
  switch (guard.kind) {
    case "constant":
      return guard.value;
    case "variable": {
      const value = variables.get(guard.name);
      if (!value) throw new Error(`The checker let the unbound name ${guard.name} through.`);
      return value;
    }
    case "not":
      return scalar(!holds(guard.operand, variables));
    case "length":
      return scalar(BigInt(plain(guard.operand, variables)));
    case "isEmpty":
      return scalar(!plain(guard.operand, variables));
    case "field":
      return at(partsOfValue(evaluate(guard.operand, variables)), guard.index);
    case "binary": {
      // No guard has an effect or can panic, so there is no need to short-circuit.
      const [left, right] = [plain(guard.left, variables), plain(guard.right, variables)];
      if (guard.operator === "%") return scalar(BigInt(left) % BigInt(right));
      if (guard.operator === "&&") return scalar(left === 1n && right === 1n);
      if (guard.operator === "||") return scalar(left === 1n || right === 1n);
      return scalar(COMPARE[guard.operator](left, right));
    }
  }
}
