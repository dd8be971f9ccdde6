import { invalid, type Span } from "../problem.ts";

type Kind = "name" | "int" | "float" | "char" | "byte" | "string" | "bytes" | "lifetime" | "mark";

export interface Token extends Span {
  kind: Kind | "end";
  text: string;
}

/** Tried in order: a prefix such as the `b` of `b'x'` must not be taken for a name. */
const RULES: [Kind, RegExp][] = [
  ["string", /"(?:[^"\\]|\\[^])*"|r(#*)"[^]*?"\1/y],
  ["bytes", /[bc]"(?:[^"\\]|\\[^])*"|[bc]r(#*)"[^]*?"\1/y],
  ["byte", /b'(?:[^'\\\n]|\\.[^'\n]*)'/uy],
  ["char", /'(?:[^'\\\n]|\\.[^'\n]*)'/uy],
  ["lifetime", /'[a-zA-Z_]\w*(?![\w'])/y],
  ["name", /(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/uy],
  ["float", /\d[\d_]*(?:(?:\.\d[\d_]*)?[eE][+-]?\d\w*|\.\d\w*|\.(?![.\w])|f32|f64)/y],
  ["int", /\d\w*/y],
  ["mark", /\.\.[.=]?|::|[-=]>|[=!<>]=|&&|\|\||[-+*/%^!&|=<>@.,;:#$?~()[\]{}]/y],
];

const BLANK = /[ \t\r\n]+|\/\/.*/y;

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let from = skipBlanks(source, 0);
  while (from < source.length) {
    const token = readToken(source, from);
    tokens.push(token);
    from = skipBlanks(source, token.to);
  }
  return tokens;
}

function readToken(source: string, from: number): Token {
  for (const [kind, rule] of RULES) {
    rule.lastIndex = from;
    const text = rule.exec(source)?.[0];
    if (text) return { kind, text, from, to: from + text.length };
  }
  const [character = ""] = source.slice(from, from + 2);
  const span = { from, to: from + character.length };
  if (character === '"') invalid(span, "This string has no closing quote.");
  if (character === "'") {
    invalid(span, "Single quotes hold exactly one character. A string takes double quotes.");
  }
  invalid(span, `Rust has no use for the character ${JSON.stringify(character)} here.`);
}

function skipBlanks(source: string, start: number): number {
  let position = start;
  for (;;) {
    BLANK.lastIndex = position;
    if (BLANK.test(source)) position = BLANK.lastIndex;
    else if (source.startsWith("/*", position)) position = skipBlockComment(source, position);
    else return position;
  }
}

/** Unlike TypeScript's, Rust's block comments nest. */
function skipBlockComment(source: string, from: number): number {
  const edge = /\/\*|\*\//g;
  edge.lastIndex = from;
  let depth = 0;
  for (let found = edge.exec(source); found; found = edge.exec(source)) {
    depth += found[0] === "/*" ? 1 : -1;
    if (depth === 0) return edge.lastIndex;
  }
  invalid({ from, to: from + 2 }, "This comment is never closed.");
}
