import { closing, codeTokens } from "../items.ts";
import type { RustToken } from "../lexer.ts";

/**
 * Edition 2024's `unsafe extern` blocks, for a compiler from before them. The keyword becomes
 * spaces, and a `safe fn` becomes a wrapper at the end of the file, so that no offset moves.
 */
export function lowerExternBlocks(code: string): string {
  if (!/\bunsafe\s+extern\b/.test(code)) return code;
  const tokens = codeTokens(code);
  let [lowered, wrappers] = [code, ""];
  const blank = (first: RustToken, last: RustToken = first): void => {
    const spaces = code.slice(first.from, last.to).replace(/[!-~]/g, " ");
    lowered = lowered.slice(0, first.from) + spaces + lowered.slice(last.to);
  };

  tokens.forEach((keyword, index) => {
    const open = index + (tokens[index + 2]?.kind === "string" ? 3 : 2);
    if (keyword.text !== "unsafe" || tokens[index + 1]?.text !== "extern") return;
    if (tokens[open]?.text !== "{") return;
    blank(keyword);
    const block = tokens.slice(open, closing(tokens, open));
    block.forEach((token, at) => {
      const end = block.findIndex(({ text }, later) => later > at && text === ";");
      const [fn, name, last] = [block[at + 1], block[at + 2], block[end]];
      if (fn?.text !== "fn" || !name || !last) return;
      if (token.text === "unsafe") blank(token);
      if (token.text !== "safe") return;
      const signature = code.slice(fn.from, last.from);
      const parameters = block.slice(at, end).filter((_, n) => block[at + n + 1]?.text === ":");
      const call = `${name.text}(${parameters.map(({ text }) => text).join(", ")})`;
      wrappers += `\n#[allow(unused)] ${signature} { extern "C" { ${signature}; } unsafe { ${call} } }`;
      blank(token, last);
    });
  });
  return lowered + wrappers;
}
