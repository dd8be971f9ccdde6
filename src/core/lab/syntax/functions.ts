import { unsupported } from "../problem.ts";
import { parseArms } from "./arms.ts";
import { skipAttributes } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { parseUse } from "./paths.ts";
import type { FunctionSyntax, Import, Name, Operand, TypeSyntax } from "./tree.ts";
import { parseGenerics, parseLifetime, parseType, rejectMut } from "./types.ts";

const ONLY_A_MATCH = "In the lab, the function's body is one `match` and nothing else.";
const ONLY_PARAMETERS = "The lab matches on a parameter, or on several as in `match (a, b)`.";

/** Reads what follows `fn`. A function with no `match`, and `main`, are passed over. */
export function parseFunction(cursor: Cursor, owner?: string): FunctionSyntax | undefined {
  const name = cursor.name("the function's name");
  if (name.name === "main" || !holdsMatch(cursor)) {
    skipThroughBlock(cursor);
    return undefined;
  }
  const { lifetimes, parameters: generics } = parseGenerics(cursor);
  if (generics[0])
    unsupported(generics[0].span, "The lab has no generic functions. Use concrete types.");
  cursor.expect("(");
  const parameters = cursor.list(")", () => parseParameter(cursor));
  const afterArrow = cursor.index + 1;
  if (cursor.eat("->")) while (!cursor.sees("{")) cursor.skipTree();
  const returns = cursor.tokens.slice(afterArrow, cursor.index);
  cursor.expect("{");

  const imports: Import[] = [];
  for (skipAttributes(cursor); cursor.eat("use"); skipAttributes(cursor)) {
    imports.push(...parseUse(cursor));
  }
  cursor.eat("return");
  const keyword = cursor.peek();
  if (!cursor.eat("match")) unsupported(keyword, ONLY_A_MATCH);
  const scrutinee = parseScrutinee(cursor);
  const head = cursor.since(keyword);
  if (!cursor.sees("{")) unsupported(cursor.peek(), ONLY_PARAMETERS);
  const open = cursor.next();
  const arms = parseArms(cursor);
  const braces = cursor.since(open);
  cursor.eat(";");
  if (!cursor.done && !cursor.sees("}")) unsupported(cursor.peek(), ONLY_A_MATCH);
  cursor.expect("}");
  return { ...name, owner, lifetimes, parameters, returns, imports, scrutinee, arms, head, braces };
}

/** `inspect` is called at each step on the way to the block. */
export function skipThroughBlock(cursor: Cursor, inspect?: (cursor: Cursor) => void): void {
  for (; !cursor.sees("{"); cursor.skipTree()) inspect?.(cursor);
  cursor.skipTree();
}

/** Looks ahead by counting braces alone, so that a mistake is reported where the parser meets it. */
function holdsMatch(cursor: Cursor): boolean {
  let depth = 0;
  for (let ahead = 0; cursor.peek(ahead).kind !== "end"; ahead += 1) {
    const { text } = cursor.peek(ahead);
    if (text === "match") return true;
    if (text === "{") depth += 1;
    if (text === "}" && --depth === 0) break;
  }
  return false;
}

function parseParameter(cursor: Cursor): Name & { type: TypeSyntax } {
  skipAttributes(cursor);
  const start = cursor.peek();
  const borrowed = cursor.eat("&");
  const lifetime = borrowed ? parseLifetime(cursor) : undefined;
  if (borrowed) rejectMut(cursor);
  cursor.eat("mut");
  if (cursor.eat("self")) {
    const span = cursor.since(start);
    const element: TypeSyntax = { kind: "named", name: "Self", lifetimes: [], arguments: [], span };
    const type: TypeSyntax = borrowed ? { kind: "ref", lifetime, element, span } : element;
    return { name: "self", span, type };
  }
  if (borrowed || cursor.sees("(", "[", "_"))
    unsupported(start, "In the lab, a parameter is a plain name.");
  const name = cursor.name("a parameter");
  cursor.expect(":");
  return { ...name, type: parseType(cursor) };
}

function parseScrutinee(cursor: Cursor): Operand | Operand[] {
  if (!cursor.eat("(")) return parseOperand(cursor);
  const operands = cursor.list(")", () => parseOperand(cursor));
  return operands[0] && cursor.wasGrouping(operands) ? operands[0] : operands;
}

function parseOperand(cursor: Cursor): Operand {
  const start = cursor.peek();
  let view: Operand["view"] = cursor.eat("*") ? "deref" : cursor.eat("&") ? "borrow" : "itself";
  if (!cursor.seesName() && !cursor.sees("self")) unsupported(cursor.peek(), ONLY_PARAMETERS);
  const name = cursor.eat("self") ? "self" : cursor.name().name;
  if (view === "itself" && cursor.eat(".", "as_str", "(", ")")) view = "str";
  if (view === "itself" && cursor.eat(".", "as_slice", "(", ")")) view = "slice";
  if (view === "borrow" && cursor.eat("[", "..", "]")) view = "slice";
  if (!cursor.sees(",", ")", "{")) unsupported(cursor.peek(), ONLY_PARAMETERS);
  return { name, view, span: cursor.since(start) };
}
