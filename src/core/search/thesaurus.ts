/**
 * Words that programmers use for one idea. A search for any word of a line also finds the others,
 * though the word itself counts for more. Inflections need no entry unless they are irregular.
 */
export const SYNONYMS: string[][] = [
  "field property prop key member",
  "tag discriminant discriminator kind",
  "missing forget forgot forgotten omitted unhandled uncovered",
  "extra excess additional surplus",
  "nested inner deep child sub",
  "narrow refine",
  "loop iterate enumerate",
  "callback closure lambda arrow",
  "reference borrow",
  "move consume ownership",
  "remove delete drop omit strip",
  "rest remaining",
  "multiple several pair two",
  "same identical alike",
  "number integer numeric",
  "string text",
  "exception throw raise",
  "propagate bubble",
  "reject refuse complain",
  "convert cast",
].map((line) => line.split(" "));

/** How a symbol is said aloud, and words that are written in two ways. */
export const SPELLINGS: [RegExp, string][] = [
  [/\bquestion mark\b/gi, "$& ?"],
  [/\bat (sign|symbol)\b/gi, "$& @"],
  [/\bampersand\b/gi, "$& &"],
  [/\b(two|double) dots?\b/gi, ".."],
  [/\bruntime\b/gi, "run time"],
];
