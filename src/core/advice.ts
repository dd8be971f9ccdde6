import type { Advice } from "./language.ts";

/** The lines of `code` that a piece of advice would change, as it would leave them. */
export function linesAfter(code: string, { edits }: Advice): string[] {
  let [text, taken] = ["", 0];
  const changed: [from: number, to: number][] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += code.slice(taken, edit.start);
    changed.push([text.length, text.length + edit.text.trimEnd().length]);
    text += edit.text;
    taken = edit.start + edit.length;
  }
  text += code.slice(taken);
  const lines = changed.flatMap(([from, to]) => {
    const start = text.slice(0, from).lastIndexOf("\n") + 1;
    return (text.slice(start, to) + text.slice(to).split("\n")[0]).split("\n");
  });
  return [...new Set(lines.map((line) => line.trim()).filter(Boolean))];
}
