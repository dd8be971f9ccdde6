import { unsupported } from "../problem.ts";
import type { Cursor } from "./cursor.ts";

/** Moves past attributes and `pub`, and gives the traits that were derived. */
export function skipPreamble(cursor: Cursor): string[] {
  const derived = skipAttributes(cursor);
  const restricted = ["crate", "self", "super", "in"].includes(cursor.peek(2).text);
  if (cursor.eat("pub") && cursor.sees("(") && restricted) cursor.skipTree();
  return derived;
}

export function skipAttributes(cursor: Cursor): string[] {
  const derived: string[] = [];
  while (cursor.eat("#")) {
    cursor.eat("!");
    if (!cursor.sees("[")) cursor.fail("`[`");
    const name = cursor.peek(1);
    // These two can remove a variant or an arm, so skipping them could change the verdict.
    if (name.text === "cfg" || name.text === "cfg_attr") {
      unsupported(name, "The lab does not do conditional compilation.");
    }
    const start = cursor.index;
    cursor.skipTree();
    if (name.text === "derive") {
      derived.push(...cursor.tokens.slice(start, cursor.index).map(({ text }) => text));
    }
  }
  return derived;
}
