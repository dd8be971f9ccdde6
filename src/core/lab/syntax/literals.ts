import { invalid, unsupported } from "../problem.ts";
import type { Cursor } from "./cursor.ts";
import type { Token } from "./tokens.ts";
import type { Literal } from "./tree.ts";

const INTEGER = /^(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)([iu](?:8|16|32|64|128|size))?$/;
const FLOAT = /^(\d+\.?\d*(?:[eE][+-]?\d+)?)(f32|f64)?$/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F][\da-fA-F_]*)\}|\r?\n\s*|([^]))/g;
const SIMPLE_ESCAPES = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", "0": "\0", "\\": "\\", "'": "'", '"': '"' }),
);

export function seesLiteral(cursor: Cursor): boolean {
  const kinds = ["int", "float", "char", "byte", "string", "bytes"];
  return kinds.includes(cursor.peek().kind) || cursor.sees("-", "true", "false");
}

export function parseLiteral(cursor: Cursor): Literal {
  const start = cursor.peek();
  const negated = cursor.eat("-");
  const token = cursor.peek();
  if (token.kind === "int" || token.kind === "float") {
    cursor.next();
    return readNumber({ ...token, from: start.from }, negated);
  }
  if (negated || !seesLiteral(cursor)) cursor.fail(negated ? "a number" : "a literal");
  const span = cursor.since(cursor.next());
  switch (token.kind) {
    case "char":
      return { kind: "char", value: readCharacter(token), span };
    case "byte":
      return { kind: "int", value: readCharacter(token), negated, suffix: "u8", span };
    case "string":
      return { kind: "string", value: readString(token), span };
    case "bytes":
      return unsupported(span, "The lab does not read byte strings. Write `[b'o', b'k']`.");
    default:
      return { kind: "bool", value: token.text === "true", span };
  }
}

function readNumber({ kind, text, from, to }: Token, negated: boolean): Literal {
  const span = { from, to };
  const [, digits, suffix] = (kind === "int" ? INTEGER : FLOAT).exec(text.replace(/_/g, "")) ?? [];
  if (digits === undefined) invalid(span, `\`${text}\` is not a number that Rust can read.`);
  return kind === "int"
    ? { kind, value: BigInt(digits) * (negated ? -1n : 1n), negated, suffix, span }
    : { kind: "float", value: Number(digits) * (negated ? -1 : 1), suffix, span };
}

function readString(token: Token): string {
  const raw = /^r(#*)"([^]*)"\1$/.exec(token.text)?.[2];
  return raw ?? unescape(token.text.slice(1, -1), token);
}

function readCharacter(token: Token): bigint {
  const written = token.text.slice(token.text.indexOf("'") + 1, -1);
  if (written === "\t") invalid(token, "Write a tab as `\\t`.");
  if (token.kind === "byte" && /^\\u|[^\0-\x7f]/.test(written)) {
    invalid(token, "A byte literal holds an ASCII character or a `\\x` escape.");
  }
  const [character, extra] = unescape(written, token);
  const code = character?.codePointAt(0);
  if (code === undefined || extra) invalid(token, "Single quotes hold exactly one character.");
  return BigInt(code);
}

function unescape(text: string, token: Token): string {
  return text.replace(ESCAPE, (escape, byte?: string, unicode?: string, letter?: string) => {
    const reject = (): never => invalid(token, `\`${escape}\` is not a valid escape here.`);
    if (letter) return SIMPLE_ESCAPES.get(letter) ?? reject();
    const digits = byte ?? unicode?.replace(/_/g, "");
    // What remains is a backslash that joins two lines.
    if (digits === undefined) return "";
    const code = parseInt(digits, 16);
    const limit = unicode ? 0x10ffff : token.kind === "byte" ? 0xff : 0x7f;
    const surrogate = code >= 0xd800 && code <= 0xdfff;
    return code > limit || surrogate || digits.length > 6 ? reject() : String.fromCodePoint(code);
  });
}
