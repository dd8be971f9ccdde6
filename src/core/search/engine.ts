import MiniSearch from "minisearch";
import type { SearchRecord } from "./record.ts";
import { codeTokens, isIdea, isWord, proseTokens, queryTokens, termsOf } from "./terms.ts";

export type Search = (query: string) => SearchRecord[];

const BOOSTS = { heading: 2, page: 1, text: 1, notes: 0.7, messages: 0.6, code: 0.25 };
/** Every section is about these two, so "in TypeScript" says little about which one is wanted. */
const LANGUAGES = /^(in )?(typescript|rust)$/;
const MOST_RESULTS = 12;

function weightOf(term: string): number {
  if (LANGUAGES.test(term)) return 0.3;
  if (isIdea(term)) return 0.4;
  return term.includes(" ") ? 0.6 : 1;
}

/**
 * Ranks sections by BM25. A section need not hold every word of the query, so a question can be
 * typed in the reader's own words.
 */
export function createSearch(records: SearchRecord[]): Search {
  const index = new MiniSearch<SearchRecord & { id: number }>({
    fields: Object.keys(BOOSTS),
    tokenize: (text, field) => termsOf((field === "code" ? codeTokens : proseTokens)(text)),
    processTerm: (term) => term,
  });
  index.addAll(records.map((record, id) => ({ ...record, id })));

  const isKnown = (term: string): boolean =>
    index.search(term, { tokenize: (text) => [text] }).length > 0;
  /** A word that the book lacks is probably unfinished or mistyped. */
  const isDoubtful = (term: string): boolean =>
    isWord(term) && !term.includes(" ") && !isKnown(term);

  return (query) => {
    const terms = [...new Set(termsOf(queryTokens(query)))];
    return index
      .search(query, {
        tokenize: () => terms,
        boost: BOOSTS,
        boostTerm: weightOf,
        boostDocument: (id: number) => records[id]?.weight ?? 1,
        prefix: isDoubtful,
        fuzzy: (term) => term.length > 4 && !/\d/.test(term) && isDoubtful(term) && 0.2,
      })
      .slice(0, MOST_RESULTS)
      .flatMap(({ id }) => records[id as number] ?? []);
  };
}
