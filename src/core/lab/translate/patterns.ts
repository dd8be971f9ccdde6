import type { Pattern } from "../program.ts";
import { extent, type Interval } from "../types/primitives.ts";
import { peel, type Type } from "../types/type.ts";
import { alternatives, testsNothing, typedParts } from "./cases.ts";
import { writeVariant } from "./encoding.ts";
import { list, type Doc } from "./layout.ts";
import type { Target } from "./target.ts";
import { escapeCharacter, writeScalar, writeString } from "./values.ts";

/** A Rust pattern as ts-pattern writes it. */
export function writePattern(pattern: Pattern, written: Type, target: Target): Doc {
  const type = peel(written);
  if (pattern.kind === "any" || testsNothing(pattern, type)) return "P._";
  if (pattern.kind === "or") {
    const options = alternatives(pattern).map((option) => writePattern(option, type, target));
    return options.length === 1 ? options : list("P.union(", options, ")");
  }
  const { head } = pattern;
  const parts = typedParts(pattern, type).map(([part, partType]) =>
    testsNothing(part, partType) ? undefined : writePattern(part, partType, target),
  );
  switch (head.kind) {
    case "variant":
      return writeVariant(type, head.index, parts);
    case "slice": {
      const items = head.open ? parts.toSpliced(head.prefix, 0, "...P.array()") : parts;
      return writeVariant(type, 0, items);
    }
    case "range":
      return writeRange(head, type, target);
    case "text":
      return writeString(head.value);
    case "other":
      return "P._";
  }
}

function writeRange({ low, high }: Interval, type: Type, target: Target): string {
  const write = (value: bigint): string => writeScalar(value, type, target);
  if (low === high) return write(low);
  if (type.kind === "char") return `P.string.regex(/^[${inClass(low)}-${inClass(high)}]$/u)`;
  const kind = target.isBig(type) ? "P.bigint" : "P.number";
  if (high >= extent(type).high) return `${kind}.gte(${write(low)})`;
  if (low <= extent(type).low && low < 0n) return `${kind}.lte(${write(high)})`;
  return `${kind}.between(${write(low)}, ${write(high)})`;
}

function inClass(code: bigint): string {
  return String.fromCodePoint(Number(code)).replace(/[^a-zA-Z0-9]/u, escapeCharacter);
}
