/** A small pretty-printer: a group stays on one line if it fits, and otherwise breaks as a whole. */
export type Doc = string | Doc[] | Group;

interface Group {
  items: Doc[];
  separator: string;
  /** What stands between the brackets and the items on one line. */
  padding: string;
  open: string;
  close: string;
}

export const WIDTH = 60;

export function list(open: string, items: Doc[], close: string, separator = ","): Doc {
  if (items.length === 0) return open + close;
  return { open, items, close, separator, padding: open.endsWith("{") ? " " : "" };
}

/** Follows on after a space, or if it does not fit, on indented lines of its own. */
export function hang(items: Doc[], separator = ""): Doc {
  return { open: "", items, close: "", separator, padding: " " };
}

export function flat(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flat).join("");
  const inside = doc.items.map(flat).join(`${doc.separator} `);
  return doc.open + doc.padding + inside + (doc.close && doc.padding + doc.close);
}

export function layOut(doc: Doc, indent = ""): string {
  return indent + place(doc, indent, indent.length, 0);
}

/** `after` is the width of what must follow on the same line. */
function place(doc: Doc, indent: string, column: number, after: number): string {
  const oneLine = flat(doc);
  if (typeof doc === "string" || column + oneLine.length + after <= WIDTH) return oneLine;
  if (Array.isArray(doc)) {
    return doc.reduce<string>((text, part, index) => {
      const newline = text.lastIndexOf("\n");
      const reached = newline < 0 ? column + text.length : text.length - newline - 1;
      return text + place(part, indent, reached, unbreakableWidth(doc.slice(index + 1), after));
    }, "");
  }
  const inner = `${indent}  `;
  const lines = doc.items.map((item, index) => {
    const end = doc.close || index < doc.items.length - 1 ? doc.separator : "";
    return `\n${inner}${place(item, inner, inner.length, end.length || after)}${end}`;
  });
  return doc.open + lines.join("") + (doc.close && `\n${indent}${doc.close}`);
}

function unbreakableWidth([first, ...rest]: Doc[], after: number): number {
  if (first === undefined) return after;
  if (typeof first === "string") return first.length + unbreakableWidth(rest, after);
  return Array.isArray(first) ? unbreakableWidth([...first, ...rest], after) : first.open.length;
}
