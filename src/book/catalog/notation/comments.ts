import { lex } from "../../../core/rust/lexer.ts";
import type { Comment } from "../../../core/text.ts";
import { commentsIn } from "../../../core/typescript/comments.ts";
import { compiler } from "../../project.ts";
import type { Language } from "./markers.ts";

const C_TOKENS = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

const FINDERS: Record<Language, (text: string) => Comment[]> = {
  ts: (text) => commentsIn(compiler(), text),
  rust: (text) =>
    lex(text)
      .filter(({ kind }) => kind === "comment")
      .map(({ from, text }) => ({ start: from, text })),
  c: (text) =>
    Array.from(text.matchAll(C_TOKENS), ({ index, 0: text }) => ({ start: index, text })).filter(
      ({ text }) => text.startsWith("/"),
    ),
};

/** The comments of `text`, as its language's own tokenizer sees them. */
export function findComments(language: Language, text: string): Comment[] {
  // Most files have none, and then no compiler has to be loaded.
  return /\/[/*]/.test(text) ? FINDERS[language](text) : [];
}
