/** How the TypeScript gets at the parts of the value that a Rust pattern gave names to. */
import { at } from "../lists.ts";
import type { Pattern } from "../program.ts";
import { peel, type Type } from "../types/type.ts";
import { typedParts } from "./cases.ts";
import { encoding } from "./encoding.ts";
import type { Target } from "./target.ts";
import { writeType } from "./types.ts";

export type Step =
  | { kind: "key"; key: string }
  /** Counted from the end if negative. */
  | { kind: "index"; index: number }
  /** `length` is that of the whole, if it is an array. */
  | { kind: "rest"; before: number; after: number; length: number | undefined }
  /** Asserts what the pattern has tested but TypeScript has not followed. */
  | { kind: "cast"; type: Type; variant: number };

export type Paths = Map<string, Step[]>;

/** Names inside an or-pattern have no one place. `choices` has dealt with those that are used. */
export function findPaths(pattern: Pattern, written: Type, path: Step[] = []): Paths {
  const paths: Paths = new Map();
  const type = peel(written);
  const length = type.kind === "array" ? type.length : undefined;
  for (const { name, rest } of pattern.bindings) {
    paths.set(name, rest ? [...path, { kind: "rest", ...rest, length }] : path);
  }
  if (pattern.kind !== "test") return paths;
  const { head, parts } = pattern;
  typedParts(pattern, type).forEach(([part, partType], position) => {
    const fromEnd = head.kind === "slice" && position >= head.prefix;
    let steps: Step[] = [{ kind: "index", index: fromEnd ? position - parts.length : position }];
    if (type.kind === "defined" && head.kind === "variant") {
      const { fields, tag } = encoding(type.definition, head.index);
      steps = [{ kind: "key", key: at(fields, position) }];
      const lost = path.some((step) => step.kind === "index" && step.index < 0);
      if (tag && lost) steps.unshift({ kind: "cast", type, variant: head.index });
    }
    for (const entry of findPaths(part, partType, [...path, ...steps])) paths.set(...entry);
  });
  return paths;
}

export function writePath(root: string, path: Step[], target: Target): string {
  return path.reduce((text, step) => {
    switch (step.kind) {
      case "key":
        return `${text}.${step.key}`;
      case "index":
        return step.index < 0 ? `${text}.at(${step.index})!` : `${text}[${step.index}]`;
      case "rest":
        return writeRest(text, step);
      case "cast": {
        if (step.type.kind !== "defined") return text;
        const { tag, label } = encoding(step.type.definition, step.variant);
        return `(${text} as Extract<${writeType(step.type, target)}, { ${tag}: ${label} }>)`;
      }
    }
  }, root);
}

function writeRest(whole: string, { before, after, length }: Step & { kind: "rest" }): string {
  if (length === undefined) return `${whole}.slice(${before}${after > 0 ? `, -${after}` : ""})`;
  // An array has become a tuple, and `slice` would lose its length.
  const items = Array.from(
    { length: length - before - after },
    (_, n) => `${whole}[${before + n}]`,
  );
  return `[${items.join(", ")}]`;
}

/** A destructuring pattern for the names, where JavaScript has one. */
export function destructure(entries: [name: string, path: Step[]][]): string | undefined {
  const whole = entries.find(([, path]) => path.length === 0);
  if (whole) return entries.length === 1 ? whole[0] : undefined;

  const slots = new Map<string | number, [string, Step[]][]>();
  let rest: [string, number] | undefined;
  for (const [name, path] of entries) {
    const step = at(path, 0);
    const slot = step.kind === "key" ? step.key : step.kind === "index" ? step.index : -1;
    if (step.kind === "rest" && step.after === 0) rest = [`...${name}`, step.before];
    else if (typeof slot === "number" && slot < 0) return undefined;
    else slots.set(slot, [...(slots.get(slot) ?? []), [name, path.slice(1)]]);
  }

  const properties: string[] = [];
  const items: string[] = [];
  for (const [slot, inside] of slots) {
    const inner = destructure(inside);
    if (inner === undefined) return undefined;
    if (typeof slot === "number") items[slot] = inner;
    else properties.push(inner === slot ? slot : `${slot}: ${inner}`);
  }
  if (rest) items[rest[1]] = rest[0];
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : `[${items.join(", ")}]`;
}
