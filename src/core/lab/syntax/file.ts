import { BUDGET } from "../budget.ts";
import { refuse, unsupported } from "../problem.ts";
import { skipPreamble } from "./attributes.ts";
import { Cursor } from "./cursor.ts";
import { parseEnum, parseStruct } from "./definitions.ts";
import { parseFunction, skipThroughBlock } from "./functions.ts";
import { parseLiteral, seesLiteral } from "./literals.ts";
import { parseUse } from "./paths.ts";
import { tokenize } from "./tokens.ts";
import type { FileSyntax } from "./tree.ts";
import { parseType } from "./types.ts";

const PASSED_OVER =
  "The lab passes over `main`, and `impl` blocks that are generic or for a trait. " +
  "Move this `match` into a function of its own, with concrete types.";

export function openCursor(source: string): Cursor {
  if (source.length > BUDGET.characters) {
    const span = { from: BUDGET.characters, to: source.length };
    refuse("budget", span, `The lab reads at most ${BUDGET.characters} characters.`);
  }
  return new Cursor(tokenize(source));
}

export function parseFile(source: string): FileSyntax {
  const cursor = openCursor(source);
  const file: FileSyntax = {
    definitions: [],
    aliases: [],
    constants: [],
    imports: [],
    functions: [],
  };
  while (!cursor.done) parseItem(cursor, file);
  const passedOver = file.functions.length === 0 && cursor.tokens.find((t) => t.text === "match");
  if (passedOver) unsupported(passedOver, PASSED_OVER);
  return file;
}

function parseItem(cursor: Cursor, file: FileSyntax): void {
  const copy = skipPreamble(cursor).includes("Copy");
  if (cursor.eat("enum")) file.definitions.push(parseEnum(cursor, copy));
  else if (cursor.eat("struct")) file.definitions.push(parseStruct(cursor, copy));
  else if (cursor.eat("use")) file.imports.push(...parseUse(cursor));
  else if (eatFn(cursor)) addFunction(cursor, file);
  else if (cursor.eat("impl")) parseImpl(cursor, file);
  else if (cursor.eat("type")) file.aliases.push(parseAlias(cursor));
  else if (cursor.eat("const")) file.constants.push(parseConstant(cursor));
  else if (cursor.sees("mod", "trait", "static", "union", "extern", "async", "macro_rules")) {
    unsupported(cursor.peek(), `The lab does not read \`${cursor.peek().text}\` items.`);
  } else cursor.fail("`enum`, `struct` or `fn`");
}

function eatFn(cursor: Cursor): boolean {
  return cursor.eat("fn") || cursor.eat("const", "fn");
}

function addFunction(cursor: Cursor, file: FileSyntax, owner?: string): void {
  const found = parseFunction(cursor, owner);
  if (found) file.functions.push(found);
}

function parseImpl(cursor: Cursor, file: FileSyntax): void {
  // A trait's implementation, or a generic one.
  if (cursor.peek(1).text !== "{") return skipThroughBlock(cursor, rejectCopyAndDrop);
  const owner = cursor.name("a type").name;
  cursor.expect("{");
  while (!cursor.eat("}")) {
    skipPreamble(cursor);
    if (eatFn(cursor)) addFunction(cursor, file, owner);
    else if (cursor.done) cursor.fail("`}`");
    else unsupported(cursor.peek(), "In an `impl` block the lab reads only functions.");
  }
}

/** Of all traits, only these two bear on what a pattern may do. */
function rejectCopyAndDrop(cursor: Cursor): void {
  if (!cursor.sees("Copy", "Drop") || cursor.peek(1).text !== "for") return;
  const mend = cursor.sees("Copy") ? "Derive it instead." : "Leave this block out.";
  const what = `A written \`${cursor.peek().text}\` changes what a pattern may move`;
  unsupported(cursor.peek(), `${what}, and the lab does not follow that. ${mend}`);
}

function parseAlias(cursor: Cursor): FileSyntax["aliases"][number] {
  const name = cursor.name();
  if (cursor.sees("<")) unsupported(cursor.peek(), "The lab has no generic aliases.");
  cursor.expect("=");
  const type = parseType(cursor);
  cursor.expect(";");
  return { ...name, type };
}

function parseConstant(cursor: Cursor): FileSyntax["constants"][number] {
  const name = cursor.name();
  cursor.expect(":");
  const type = parseType(cursor);
  cursor.expect("=");
  const value = seesLiteral(cursor) ? parseLiteral(cursor) : undefined;
  if (!value || !cursor.eat(";")) {
    unsupported(cursor.peek(), "In the lab a constant is one literal, followed by `;`.");
  }
  return { ...name, type, value };
}
