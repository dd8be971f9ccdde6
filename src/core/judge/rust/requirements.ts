import { itemsOf } from "../../rust/items.ts";

export const KINDS = ["behaviour", "panics", "compiles", "rejected", "new_variant"] as const;

/** Doc comments, then one attribute, then the `fn` with which the text ends. */
const HEADING = /((?:^\/\/\/.*\n)*)^#\[(\w+)(?:\(([^)]*)\))?\]\s*fn (?![^])/m;

export interface Requirement {
  /** Not one of KINDS if check.rs has a slip. The catalog refuses that. */
  kind: string;
  /** What follows the kind in brackets: error codes, or an enum, a variant and a function. */
  details: string[];
  /** The doc comment, which the reader sees. */
  name: string;
  /** The function's block. */
  body: string;
  start: number;
}

/** The requirements of a check.rs, which are its functions that have an attribute, and the rest. */
export function readRequirements(check: string): { requirements: Requirement[]; helpers: string } {
  const requirements: Requirement[] = [];
  let [helpers, taken] = ["", 0];
  for (const { name, body, depth } of itemsOf("fn", check)) {
    const end = body.at(-1)?.to ?? check.length;
    const above = check.slice(taken, name.from);
    const found = HEADING.exec(above);
    if (depth > 0 || !found) continue;
    const [, docs = "", kind = "", details = ""] = found;
    requirements.push({
      kind,
      details: details
        .split(",")
        .map((part) => part.trim())
        .filter(Boolean),
      name: docs
        .replace(/^\/\/\/ ?/gm, "")
        .trim()
        .replace(/\s+/g, " "),
      body: check.slice(body[0]?.from, end),
      start: taken + found.index,
    });
    helpers += above.slice(0, found.index);
    taken = end;
  }
  return { requirements, helpers: helpers + check.slice(taken) };
}
