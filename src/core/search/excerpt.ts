import { proseTokens, queryTokens, termsOf } from "./terms.ts";

/** The sentence of `text` that shares most with `query`. */
export function excerpt(text: string, query: string): string {
  const wanted = new Set(termsOf(queryTokens(query)));
  // A sentence ends outside backticks, so that its code marks stay paired.
  const sentences = text.match(/(?:`[^`]*`|[^`])+?(?:[.?!:](?=\s|$)|$)/g) ?? [];
  const shared = (sentence: string): number =>
    new Set(termsOf(proseTokens(sentence)).filter((term) => wanted.has(term))).size;
  const scores = sentences.map(shared);
  return sentences[scores.indexOf(Math.max(...scores))]?.trim() ?? "";
}
