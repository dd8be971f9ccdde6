import type { Layout, Segment } from "../../book/catalog/recording.ts";

type Row = Layout["rows"][number];

/** A type's name without module paths, lifetimes or spaces, which rustc's reports differ on. */
export function bareName(type: string): string {
  return type.replace(/\w+::|'\w+|\s/g, "").replace(/<>/g, "");
}

/** The rows of one type in the report of `-Zprint-type-sizes`, holding fields alone. */
export function parseTypeSizes(report: string, name: string): Layout | undefined {
  const block = report
    .split("print-type-size type: ")
    .find((text) => bareName(/^`(.*)`:/.exec(text)?.[1] ?? "") === bareName(name));
  const [, size, align] = /: (\d+) bytes, alignment: (\d+)/.exec(block ?? "") ?? [];
  if (!block || !size) return undefined;

  const rows: Row[] = [];
  let [tagSize, offset] = [0, 0];
  const lines =
    /(discriminant|variant|field|padding)(?: `\.?(.*?)`)?: (\d+) bytes(?:, offset: (\d+))?/g;
  for (const [, what, label = "", bytes, at] of block.matchAll(lines)) {
    const length = Number(bytes);
    if (what === "discriminant") {
      tagSize = length;
    } else if (what === "variant") {
      rows.push({ name: label, segments: [] });
      offset = tagSize;
    } else {
      if (rows.length === 0) rows.push({ name: "", segments: [] });
      offset = at === undefined ? offset : Number(at);
      if (what === "field")
        rows.at(-1)?.segments.push({ kind: "field", label, offset, size: length });
      offset += length;
    }
  }
  return { type: name, size: Number(size), align: Number(align), rows };
}

/** Where an enum keeps its variant. A tag has bytes of its own, and a niche borrows a field's. */
export interface Marking {
  kind: "tag" | "niche";
  offset: number;
  size: number;
}

/** Reads the marking from the output of `#[rustc_layout(debug)]`, as the report lacks niches. */
export function parseMarking(dump: string, pointerSize: number): Marking | undefined {
  const flat = dump.replace(/\s+/g, "");
  const tag = /variants:Multiple\{tag:\w+\{value:(?:Int\(I(\d+)|Pointer).*?tag_encoding:(\w+)/.exec(
    flat,
  );
  if (!tag) return undefined;
  const offset = Number(/fields:Arbitrary\{offsets:\[Size\((\d+)/.exec(flat)?.[1]);
  return {
    kind: tag[2] === "Niche" ? "niche" : "tag",
    offset,
    size: tag[1] ? Number(tag[1]) / 8 : pointerSize,
  };
}

/** Adds the tag or niche to each row, and padding wherever a byte is left over. */
export function completeRows({ rows, size }: Layout, marking: Marking | undefined): Row[] {
  return splitOverlaps(rows).map(({ name, segments }) => {
    const used = segments.filter((segment) => segment.size > 0);
    // The variant whose field lends the niche needs no mark: a valid value there identifies it.
    if (marking && !used.some((field) => overlap(field, marking))) {
      used.push({ kind: marking.kind, label: name, offset: marking.offset, size: marking.size });
    }
    const filled: Segment[] = [];
    let next = 0;
    const padTo = (offset: number): void => {
      if (offset > next)
        filled.push({ kind: "padding", label: "", offset: next, size: offset - next });
    };
    for (const segment of used.sort((a, b) => a.offset - b.offset)) {
      padTo(segment.offset);
      filled.push(segment);
      next = segment.offset + segment.size;
    }
    padTo(size);
    return { name, segments: filled };
  });
}

type Extent = Pick<Segment, "offset" | "size">;

function overlap(a: Extent, b: Extent): boolean {
  return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

/** A union's fields share their bytes, so each gets a row. */
function splitOverlaps(rows: Row[]): Row[] {
  return rows.flatMap((row) =>
    row.segments.some((a) => row.segments.some((b) => a !== b && overlap(a, b)))
      ? row.segments.map((field) => ({ name: field.label, segments: [field] }))
      : [row],
  );
}
