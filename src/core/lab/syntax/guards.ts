import { invalid, unsupported } from "../problem.ts";
import type { Cursor } from "./cursor.ts";
import { parseLiteral, seesLiteral } from "./literals.ts";
import { parsePath, seesPath } from "./paths.ts";
import type { GuardSyntax, Operator } from "./tree.ts";

const COMPARISONS: Operator[] = ["==", "!=", "<", "<=", ">", ">="];

/** Loosest first. */
const LEVELS: Operator[][] = [["||"], ["&&"], COMPARISONS, ["%"]];

export const GUARD_LANGUAGE =
  "In the lab a guard can use comparisons, `&&`, `||`, `!`, `%`, fields, `len()` and `is_empty()`.";

export function parseGuard(cursor: Cursor): GuardSyntax {
  const guard = parseLevel(cursor, 0);
  if (cursor.sees("=")) invalid(cursor.peek(), "Equality is written `==`.");
  if (cursor.sees("+", "-", "*", "/", "&", "|", "^", "as", "!", "(", "[", "..", "..=")) {
    unsupported(cursor.peek(), GUARD_LANGUAGE);
  }
  return guard;
}

function parseLevel(cursor: Cursor, level: number): GuardSyntax {
  const operators = LEVELS[level];
  if (!operators) return parseUnary(cursor);
  const start = cursor.peek();
  // Recursive and not a loop, so that the nesting budget also bounds the depth of a long chain.
  const extend = (left: GuardSyntax): GuardSyntax => {
    const operator = operators.find((text) => cursor.eat(text));
    if (!operator) return left;
    const right = parseLevel(cursor, level + 1);
    if (operators === COMPARISONS && cursor.sees(...COMPARISONS)) {
      invalid(cursor.peek(), "Comparisons cannot be chained. Join them with `&&`.");
    }
    const span = cursor.since(start);
    return cursor.nested(() => extend({ kind: "binary", operator, left, right, span }));
  };
  return extend(parseLevel(cursor, level + 1));
}

function parseUnary(cursor: Cursor): GuardSyntax {
  return cursor.nested(() => {
    const start = cursor.peek();
    const operator = cursor.eatAmpersand() ? "&" : (["!", "*"] as const).find((t) => cursor.eat(t));
    if (!operator) return parseMembers(cursor, parseOperand(cursor));
    return { kind: "unary", operator, operand: parseUnary(cursor), span: cursor.since(start) };
  });
}

function parseOperand(cursor: Cursor): GuardSyntax {
  const start = cursor.peek();
  if (cursor.eat("(")) {
    const inner = parseGuard(cursor);
    if (cursor.sees(",")) unsupported(cursor.peek(), GUARD_LANGUAGE);
    cursor.expect(")");
    return { ...inner, span: cursor.since(start) };
  }
  const negatesName = cursor.sees("-") && !["int", "float"].includes(cursor.peek(1).kind);
  if (negatesName || cursor.sees("let", "match", "if", "{", "[")) {
    unsupported(start, GUARD_LANGUAGE);
  }
  if (seesLiteral(cursor)) return parseLiteral(cursor);
  if (cursor.sees("=")) invalid(start, "Rust compares with `==` and `!=`: there is no third sign.");
  return seesPath(cursor) ? parsePath(cursor) : cursor.fail("a condition");
}

function parseMembers(cursor: Cursor, owner: GuardSyntax): GuardSyntax {
  if (!cursor.eat(".")) return owner;
  if (cursor.peek().kind === "float")
    unsupported(cursor.peek(), "In the lab, bind this field in the pattern.");
  const name = cursor.peek().kind === "int" ? cursor.next().text : cursor.name("a field").name;
  const kind = cursor.eat("(", ")") ? "method" : "field";
  const span = cursor.since(owner.span);
  return cursor.nested(() => parseMembers(cursor, { kind, owner, name, span }));
}
