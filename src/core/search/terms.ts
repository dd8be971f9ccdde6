import { stemmer } from "stemmer";
import { SPELLINGS, SYNONYMS } from "./thesaurus.ts";

/** Words, and the operators that people search for. Longer operators come first. */
const TOKEN =
  /[\p{L}\p{N}][\p{L}\p{N}_]*!?|:#?\?|\.\.\.|\.\.=?|\?\?=?|\?\.|[!=]==?|=>|->|::|\|\||&&|[?@|&!_#]/gu;

/** Too common to count alone. They still count in a pair, as in `as const`. */
const COMMON = new Set(
  `a an the and or of to in on at by for with from as is are was be been it its this that these
  i my me we you your do does did can could should would will how why what when where which
  there not no but so if into than then get use against vs versus`.split(/\s+/),
);

export const isWord = (token: string): boolean => /^[\p{L}\p{N}]/u.test(token);

function tokens(text: string): string[] {
  return (
    text
      .replace(/n['’]t\b/g, " not")
      .replace(/['’]s\b/g, "")
      .match(TOKEN) ?? []
  );
}

/** In prose, a symbol counts only between backticks. */
export function proseTokens(text: string): string[] {
  return text
    .split("`")
    .flatMap((part, index) => tokens(part).filter((t) => index % 2 || isWord(t)));
}

export const codeTokens = tokens;

export function queryTokens(query: string): string[] {
  // The mark that ends a typed question is not the operator.
  const asked = query.replace(/(\w+\s+\S*\w)\?+\s*$/, "$1");
  return tokens(SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), asked));
}

/** By stem, the term that a word shares with its synonyms. */
const IDEAS = new Map(SYNONYMS.flatMap((words) => words.map((w) => [stem(w), [`~${words[0]}`]])));

export const isIdea = (term: string): boolean => term.startsWith("~");

/** Each token's stem and idea, a compound name split and run together, and neighbouring pairs. */
export function termsOf(all: string[]): string[] {
  const stems = all.map((token) => (isWord(token) ? stem(token) : token));
  const singles = all.flatMap((token, index) => {
    const parts = token.split(/_|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
    const words =
      parts.length > 1
        ? [...parts.filter((part) => !isCommon(part)), parts.join("")].map(stem)
        : [];
    // `TS2322` is also found as `2322`.
    const number = /^TS(\d+)$/i.exec(token)?.slice(1) ?? [];
    // The macro `matches!` must stand out from every "match".
    const macro = isWord(token) && token.endsWith("!") ? [token.toLowerCase()] : [];
    const own = stems[index] ?? "";
    return isCommon(token) ? [] : [own, ...words, ...number, ...macro, ...(IDEAS.get(own) ?? [])];
  });
  const pairs = stems
    .slice(1)
    .flatMap((second, index) =>
      all.slice(index, index + 2).every(isCommon) ? [] : [`${stems[index]} ${second}`],
    );
  return [...singles, ...pairs];
}

const isCommon = (word: string): boolean => COMMON.has(word.toLowerCase());

export function stem(word: string): string {
  // Programmers spell "behaviour" and "optimise" either way, and type "vs" for "against".
  const american = word
    .toLowerCase()
    .replace(/!$/, "")
    .replace(/^(vs|versus)$/, "against")
    .replace(/(?<=...)our(?=s?$)/, "or");
  return stemmer(american.replace(/(?<=...)is(?=(e[sd]?|ing|ation)$)/, "iz"));
}
