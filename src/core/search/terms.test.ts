import { expect, test } from "vitest";
import { excerpt } from "./excerpt.ts";
import { proseTokens, queryTokens, termsOf } from "./terms.ts";

test("a symbol counts in prose only as code", () => {
  expect(proseTokens("Why? Use `a?.b ?? c` or `1..=2`.")).toEqual(
    "Why Use a ?. b ?? c or 1 ..= 2".split(" "),
  );
});

test("the mark that ends a question is not the operator", () => {
  expect(queryTokens("what is a guard?")).not.toContain("?");
  expect(queryTokens("what is ?")).toContain("?");
  expect(queryTokens("?")).toEqual(["?"]);
});

test("a common word counts in a pair, and a name also by its parts", () => {
  expect(termsOf(["as", "const"])).toEqual(["const", "as const"]);
  expect(termsOf(["unwrap_or"])).toEqual(["unwrap_or", "unwrap", "unwrapor"]);
  expect(termsOf(["optimisation"])).toEqual(termsOf(["optimization"]));
  expect(termsOf(["Copy", "vs"])).toEqual(termsOf(["Copy", "against"]));
});

test("synonyms share a term, and a symbol is found by its name", () => {
  const shared = (a, b) => termsOf([a]).filter((term) => termsOf([b]).includes(term));
  expect(shared("fields", "property")).toHaveLength(1);
  expect(shared("fields", "closure")).toEqual([]);
  expect(queryTokens("question mark in main")).toContain("?");
});

test("an excerpt is the sentence nearest the query", () => {
  expect(excerpt("First this. Then `a ? b. c` guards run. Last.", "guard")).toBe(
    "Then `a ? b. c` guards run.",
  );
});
