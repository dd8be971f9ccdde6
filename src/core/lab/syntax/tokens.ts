import { lex, type TokenKind } from "../../rust/lexer.ts";
import { invalid, type Span } from "../problem.ts";

export interface Token extends Span {
  kind: Exclude<TokenKind, "comment" | "unclosed" | "stray"> | "end";
  text: string;
}

export function tokenize(source: string): Token[] {
  return lex(source).flatMap(({ kind, text, from, to }): Token[] => {
    if (kind === "comment") return [];
    if (kind === "unclosed") invalid({ from, to: from + 2 }, "This comment is never closed.");
    if (kind === "stray") invalid({ from, to }, describeStray(text));
    return [{ kind, text, from, to }];
  });
}

function describeStray(character: string): string {
  if (character === '"') return "This string has no closing quote.";
  if (character === "'") {
    return "Single quotes hold exactly one character. A string takes double quotes.";
  }
  return `Rust has no use for the character ${JSON.stringify(character)} here.`;
}
