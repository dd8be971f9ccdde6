import { repeat } from "../lists.ts";
import type { Constructor } from "../program.ts";
import { domain, type Interval } from "../types/primitives.ts";
import { partTypes, type Type } from "../types/type.ts";

/**
 * Divides a type's values into classes that no head in `seen` can tell apart, so that one
 * constructor stands for each. This is what makes a `u64` as cheap to check as a `bool`.
 */
export function split(type: Type, seen: Constructor[]): Constructor[] {
  switch (type.kind) {
    case "bool":
      return [1n, 0n].map((value) => ({ kind: "range", low: value, high: value }));
    case "int":
    case "char": {
      const ranges = seen.filter((head) => head.kind === "range");
      return domain(type).flatMap((interval) => splitInterval(interval, ranges));
    }
    case "tuple":
    case "array":
      return [{ kind: "variant", index: 0 }];
    case "defined":
      return type.definition.variants.map((_, index) => ({ kind: "variant", index }));
    case "slice":
      return splitLengths(seen.filter((head) => head.kind === "slice"));
    default: {
      const except = [...new Set(seen.flatMap((head) => (head.kind === "text" ? head.value : [])))];
      const named = except.map((value): Constructor => ({ kind: "text", value }));
      return [...named, { kind: "other", except }];
    }
  }
}

function splitInterval(whole: Interval, ranges: Interval[]): Constructor[] {
  const cuts = ranges.flatMap(({ low, high }) => [low, high + 1n]);
  const inside = cuts.filter((cut) => cut > whole.low && cut <= whole.high);
  const starts = [...new Set([whole.low, ...inside])].sort((a, b) => (a < b ? -1 : 1));
  return starts.map((low, index) => {
    const next = starts[index + 1] ?? whole.high + 1n;
    return { kind: "range", low, high: next - 1n };
  });
}

/** Past some length, only the items at the two ends are looked at, so all such lengths are alike. */
function splitLengths(seen: (Constructor & { kind: "slice" })[]): Constructor[] {
  const open = seen.filter((head) => head.open);
  const suffix = Math.max(0, ...open.map((head) => head.suffix));
  const prefix = Math.max(0, ...seen.map((head) => head.prefix + (head.open ? 0 : 1 - suffix)));
  const exact = Array.from({ length: prefix + suffix }, (_, length): Constructor => {
    return { kind: "slice", prefix: length, suffix: 0, open: false };
  });
  return [...exact, { kind: "slice", prefix, suffix, open: true }];
}

/** Whether `head` takes the class `piece`. After `split` it takes either all of it or none. */
export function covers(head: Constructor, piece: Constructor): boolean {
  switch (head.kind) {
    case "variant":
      return piece.kind === "variant" && piece.index === head.index;
    case "range":
      return piece.kind === "range" && head.low <= piece.low && piece.high <= head.high;
    case "text":
      return piece.kind === "text" && piece.value === head.value;
    case "other":
      return false;
    case "slice":
      if (piece.kind !== "slice") return false;
      return head.open
        ? head.prefix + head.suffix <= piece.prefix + piece.suffix
        : !piece.open && head.prefix === piece.prefix;
  }
}

/** The types of the parts that a constructor exposes. `type` has been peeled. */
export function partsOf(type: Type, head: Constructor): Type[] {
  if (head.kind === "variant") return partTypes(type, head.index);
  if (head.kind !== "slice" || !("element" in type)) return [];
  return repeat(type.element, head.prefix + head.suffix);
}
