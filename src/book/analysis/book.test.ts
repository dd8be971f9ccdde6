import { expect, test } from "vitest";
import { inExample, page, scratch } from "../../../tests/support/scratch.ts";
import { formatProblem } from "../catalog/problem.ts";
import { checkBook } from "./book.ts";

const SHOWN = '<Example id="shop/total" />';
const problemsOf = (text, more = {}) => {
  const example = inExample("shop/total", { "main.ts": "let total = 1;" });
  const root = scratch({ ...example, "src/content/docs/shop.mdx": text, ...more });
  return checkBook(root).map(formatProblem).join("\n");
};

test("a sound book has no problems", () => {
  const row = "cheatsheet: [{ task: Count, rust: …, ts: let total = …;, example: shop/total }]\n";
  expect(problemsOf(page(SHOWN, row))).toBe("");
});

test.each([
  [
    "names a missing example",
    page('<Example id="shop/totl" />'),
    /shop\.mdx:6: [^]*Did you mean "shop\/total"/,
  ],
  ["leaves an example unshown", page("Nothing."), /examples\/shop\/total: no page shows it/],
  ["only mentions an example", page(`\`${SHOWN}\`\n\n{/* ${SHOWN} */}`), /no page shows it/],
  ["shows an example twice", page(`${SHOWN}\n\n${SHOWN}`), /shop\.mdx:8: .*appears twice/],
  [
    "has a code fence",
    page(`${SHOWN}\n\n\`\`\`ts\nlet a;\n\`\`\``),
    /shop\.mdx:8: has a `ts` code fence/,
  ],
  [
    "poses a plain example",
    page('<Question id="shop/total">So.</Question>'),
    /has no question\.yaml/,
  ],
  [
    "draws an unrecorded layout",
    page(`${SHOWN}\n\n<Layout id="shop/total" />`),
    /has no such layout/,
  ],
  ["is not MDX", page("<Example"), /shop\.mdx: is not valid MDX/],
  [
    "misquotes",
    page(SHOWN, "cheatsheet: [{ task: A, rust: …, ts: const total, example: shop/total }]\n"),
    /quotes `const total`, which is not in/,
  ],
  [
    "explains an error that is not shown",
    page(SHOWN, "errors: [{ code: E0004, cause: A, fix: B, example: shop/total }]\n"),
    /lists E0004/,
  ],
])("a page that %s is refused", (_, text, message) => {
  expect(problemsOf(text)).toMatch(message);
});

test("a program outside any example's folder is refused", () => {
  expect(problemsOf(page(SHOWN), { "examples/shop/main.ts": "1;" })).toMatch(
    /shop\/main\.ts: is not in an example's folder/,
  );
});

test("an exercise that lacks a file is refused", () => {
  const exercise = { "examples/exercises/add-up/starter.ts": "1;" };
  expect(problemsOf(page(SHOWN), exercise)).toMatch(/add-up\/solution\.ts: is missing/);
});
