export interface Span {
  start: number;
  length: number;
}

export interface Comment {
  start: number;
  text: string;
}

/** The line, counted from 1, that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The offset at which each line of `text` starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

/**
 * A doc comment's first paragraph as plain prose. The compiler hands a `{@link X}` over in pieces,
 * which Twoslash joins with line breaks.
 */
export function readableDocs(docs: string): string {
  const unlinked = docs.replace(/\n?\{@link\w* ([^}]*)\}\n?/g, (_, inside: string) => {
    const [target, ...label] = inside.trim().split(/[\s|]+/);
    return label.length > 0 ? label.join(" ") : (target ?? "");
  });
  return (unlinked.trim().split(/\n\s*\n/)[0] ?? "").replace(/\s+/g, " ");
}
