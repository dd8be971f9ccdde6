import { expect, test } from "vitest";
import { inExample, scratch } from "../../../tests/support/scratch.ts";
import { loadExercise } from "./exercise.ts";

const load = (files) => {
  const sound = { "starter.ts": "1;", "solution.ts": "2;", "check.ts": "3;" };
  const library = { "examples/lib/result.ts": "export {};" };
  return loadExercise(
    scratch({ ...library, ...inExample("exercises/a", { ...sound, ...files }) }),
    "a",
  );
};
const task = (hint) => ({ "task.md": `---\ntitle: Add\nhints:\n  - ${hint}\n---\n\nDo it.` });

test("front matter is read after a blank line, and a quoted hint is whole", () => {
  const { "task.md": text } = task('"Add #[derive(Debug)] above it." # A remark.');
  expect(load({ "task.md": `\n\n${text}` })).toMatchObject({
    title: "Add",
    hints: ["Add #[derive(Debug)] above it."],
    statement: "Do it.",
  });
});

test.each([
  "Add #[derive(Debug)] above it.",
  "#[derive(Debug)] goes above it.",
  "Add\n    #[derive(Debug)] above it.",
  "Start it with # to hide it.",
  "&str is enough.",
  "! is the never type.",
  "*self is the value.",
  "Write it so: like this.",
])("the unquoted hint %j is refused", (hint) => {
  expect(() => load(task(hint))).toThrow(/task\.md[^]*Put the whole value in quotes/);
});

test.each([
  ["front matter that never ends", { "task.md": "---\ntitle: Add\n\nDo it." }, /read as prose/],
  ["text above its front matter", { "task.md": "Hi\n\n---\ntitle: Add\n---\n" }, /read as prose/],
  [
    "a misspelt key",
    { "task.md": "---\ntitle: A\nhint: []\n---\n" },
    /md:3: .*Did you mean "hints"/,
  ],
  ["a code fence", { "task.md": "```ts\nlet a;\n```" }, /task\.md: has a `ts` code fence/],
  [
    "a flag",
    { "starter.ts": "// @strict: false\n1;" },
    /starter\.ts:1: this notation does nothing/,
  ],
  ["unchecked requirements", { "check.ts": "// @ts-nocheck" }, /check\.ts:1: `@ts-nocheck`/],
  ["an import without .ts", { "check.ts": 'import "./solution";' }, /Add \.ts: "\.\/solution\.ts"/],
])("an exercise with %s is refused", (_, files, message) => {
  expect(() => load(files)).toThrow(message);
});

test.each([
  ["fn helper() {}", /check\.rs: states no requirement/],
  ["/// A\n#[behavior]\nfn a() {}", /check\.rs:1: [^]*Did you mean "behaviour"/],
  ["\n#[behaviour]\nfn a() {}", /check\.rs:2: this requirement has no name/],
  ["/// A\n#[new_variant(A)]\nfn a() {}", /needs three names/],
  [
    "/// A\n#[behaviour]\nfn a() {}\n/// B\n#[rejected]\npub fn b() {}",
    /check\.rs:5: .*is not on a plain/,
  ],
])("a Rust exercise whose check is %j is refused", (check, message) => {
  const files = { "starter.rs": "fn a() {}", "solution.rs": "fn a() {}", "check.rs": check };
  expect(() => loadExercise(scratch(inExample("exercises/a", files)), "a")).toThrow(message);
});
