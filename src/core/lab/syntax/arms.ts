import { BUDGET } from "../budget.ts";
import { invalid, refuse } from "../problem.ts";
import { skipAttributes } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { parseGuard } from "./guards.ts";
import { parsePattern } from "./patterns.ts";
import type { ArmSyntax } from "./tree.ts";

/** Reads arms, and the `}` that closes the match. */
export function parseArms(cursor: Cursor): ArmSyntax[] {
  const arms: ArmSyntax[] = [];
  while (!cursor.eat("}")) {
    if (arms.length === BUDGET.arms) {
      refuse("budget", cursor.peek(), `The lab checks at most ${BUDGET.arms} arms.`);
    }
    arms.push(parseArm(cursor));
  }
  return arms;
}

function parseArm(cursor: Cursor): ArmSyntax {
  skipAttributes(cursor);
  const start = cursor.peek();
  const pattern = parsePattern(cursor);
  const guard = cursor.eat("if") ? parseGuard(cursor) : undefined;
  cursor.expect("=>");
  const first = cursor.index;
  const endedInBlock = skipBody(cursor);
  const body = cursor.tokens.slice(first, cursor.index);
  const terminated = cursor.eat(",") || endedInBlock;
  return { pattern, guard, body, terminated, span: cursor.since(start) };
}

/** Finds where a body ends without understanding it. True if it needs no comma. */
function skipBody(cursor: Cursor): boolean {
  if (cursor.sees(",", "}")) cursor.fail("the arm's result");
  const blockLike = cursor.sees("{", "if", "match", "loop", "while", "for", "unsafe");
  while (!cursor.sees(",", "}")) {
    if (cursor.done) cursor.fail("`}`");
    // Skipping on would swallow the next arm, and the verdict would ignore it.
    if (cursor.sees("=>")) invalid(cursor.peek(), "The arm before this one needs a comma.");
    if (cursor.sees(";")) invalid(cursor.peek(), "An arm ends with a comma, not a semicolon.");
    const block = cursor.sees("{");
    if (cursor.eat("::", "<")) skipTypeArguments(cursor);
    else cursor.skipTree();
    if (blockLike && block && !cursor.sees("else", "=", "in", ".", "?")) return true;
  }
  return false;
}

/** The commas of `collect::<HashMap<_, _>>()` do not end an arm. */
function skipTypeArguments(cursor: Cursor): void {
  for (let depth = 1; depth > 0; cursor.skipTree()) {
    if (cursor.sees("=>")) cursor.fail("`>`");
    if (cursor.sees("<")) depth += 1;
    if (cursor.sees(">")) depth -= 1;
  }
}
