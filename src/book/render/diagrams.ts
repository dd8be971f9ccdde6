import type { Layout, Segment } from "../catalog/recording.ts";

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function describeSize({ size, align }: Layout): string {
  return `${plural(size, "byte")}, aligned to ${align}`;
}

/** What a segment is called in the picture. */
export function segmentName({ kind, label }: Segment): string {
  if (kind !== "field") return kind;
  return /^\d/.test(label) ? `.${label}` : label;
}

/** One row of a layout diagram, in words. */
export function describeRow({ segments }: Layout["rows"][number]): string {
  const parts = segments.map((segment) => {
    const { kind, offset, size } = segment;
    const bytes = size === 1 ? `byte ${offset}` : `bytes ${offset} to ${offset + size - 1}`;
    return `${kind === "field" ? "field " : ""}${segmentName(segment)} in ${bytes}`;
  });
  return parts.join(", ") || "no bytes";
}

export interface SmallType {
  name: string;
  values: string[];
}

/** Reads "Size: Small, Large". */
export function parseSmallType(text: string): SmallType {
  const [, name, values] = /^(.+?):(.+)$/.exec(text) ?? [];
  if (!name || !values) throw new Error(`<States> expects "Name: Value, Value", not "${text}".`);
  return { name: name.trim(), values: values.split(",").map((value) => value.trim()) };
}

export interface StateCount {
  kind: "product" | "sum";
  title: string;
  arithmetic: string;
  /** Rows of states. A state lists its parts, each with the index of the type it comes from. */
  rows: { value: string; from: 0 | 1 }[][][];
}

export function countStates(first: SmallType, second: SmallType): StateCount[] {
  const a = first.values.map((value) => ({ value, from: 0 as const }));
  const b = second.values.map((value) => ({ value, from: 1 as const }));
  return [
    {
      kind: "product",
      title: `Product: ${first.name} and ${second.name}`,
      arithmetic: `${a.length} × ${b.length} = ${plural(a.length * b.length, "state")}`,
      rows: a.map((left) => b.map((right) => [left, right])),
    },
    {
      kind: "sum",
      title: `Sum: ${first.name} or ${second.name}`,
      arithmetic: `${a.length} + ${b.length} = ${plural(a.length + b.length, "state")}`,
      rows: [a, b].map((values) => values.map((value) => [value])),
    },
  ];
}
