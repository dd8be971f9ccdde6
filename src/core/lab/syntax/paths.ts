import { unsupported } from "../problem.ts";
import type { Cursor } from "./cursor.ts";
import type { Import, Path } from "./tree.ts";

export function seesPath(cursor: Cursor): boolean {
  return cursor.seesName() || cursor.sees("Self", "self", "crate");
}

export function parsePath(cursor: Cursor): Path {
  const start = cursor.peek();
  skipRoot(cursor);
  const segments = [cursor.sees("Self", "self") ? cursor.next().text : cursor.name().name];
  while (cursor.eat("::")) {
    if (cursor.sees("<")) unsupported(cursor.peek(), "In the lab, leave out these type arguments.");
    segments.push(cursor.name().name);
  }
  return { kind: "path", segments, span: cursor.since(start) };
}

/** Reads what follows `use`, flattening `Order::{Paid, Sent}` into one import a name. */
export function parseUse(cursor: Cursor): Import[] {
  skipRoot(cursor);
  const imports = parseUseTree(cursor, []);
  cursor.expect(";");
  return imports;
}

function parseUseTree(cursor: Cursor, prefix: string[]): Import[] {
  const start = cursor.peek();
  const path = (segments: string[]): Import[] => {
    if (cursor.sees("as")) unsupported(cursor.peek(), "The lab does not rename imports.");
    return [{ kind: "path", segments, span: cursor.since(start) }];
  };
  if (cursor.eat("{")) {
    return cursor.nested(() => cursor.list("}", () => parseUseTree(cursor, prefix)).flat());
  }
  if (cursor.eat("*")) return path([...prefix, "*"]);
  if (cursor.eat("self")) return path(prefix);
  const segments = [...prefix, cursor.name().name];
  return cursor.eat("::") ? cursor.nested(() => parseUseTree(cursor, segments)) : path(segments);
}

/** There are no modules, so these prefixes name the place where everything already is. */
function skipRoot(cursor: Cursor): void {
  if (!cursor.eat("crate", "::")) cursor.eat("self", "::");
}
