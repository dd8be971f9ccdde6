import { describe, expect, test } from "vitest";
import { analyse } from "./analyse.ts";
import { BUDGET } from "./budget.ts";
import { addArms, applyEdits } from "./edit.ts";
import { findings } from "./findings.ts";
import { ACCEPTED, matchOn, pigeonholes, REJECTED, reportOn } from "./fixtures.ts";

test.for(ACCEPTED)("finds what is missing with %s", ([, source, missing]) => {
  const report = reportOn(source);
  expect(report.missing).toEqual(missing);
  const completed = applyEdits(source, addArms(report.program, missing));
  expect(analyse(completed).verdict).toBe("exhaustive");
});

test.for(REJECTED)("points at the mistake in %s", ([source, culprit]) => {
  const analysis = analyse(source);
  const places = findings(analysis).map(({ span }) => source.slice(span.from, span.to));
  expect(analysis).toMatchObject({ problem: { kind: "invalid" } });
  expect(places).toEqual([culprit]);
});

test.for([
  matchOn("f64", "0.0 => 0, _ => 1"),
  matchOn("u8", "n if n + 1 > 2 => 0, _ => 1"),
  matchOn("bool", "#[cfg(test)] true => 0, false => 1"),
  matchOn("u8", "MAX => 0", "use std::u8::MAX;"),
  matchOn("S", "S(text) => 0", "struct S(String); impl Drop for S { fn drop(&mut self) {} }"),
  matchOn("&S", "&s => 0", "#[derive(Clone)] struct S; impl Copy for S {}"),
  "fn f(v: u8) -> u8 { let v = true; match v { _ => 0 } }",
])("gives no verdict on %s", (source) => {
  expect(analyse(source)).toMatchObject({ problem: { kind: "unsupported" } });
});

test("points at a match that it has passed over", () => {
  const source = "struct W<T>(T); impl<T> W<T> { fn f(&self) { match self { _ => {} } } }";
  const [{ span, message }] = findings(analyse(source));
  expect([source.slice(span.from, span.to), message]).toEqual([
    "match",
    expect.stringContaining("generic"),
  ]);
});

test("says which arms hide what can never run", () => {
  const arms = "0..=9 => 0, 50 => 1, 10..=19 => 2, 5..=15 => 3, 50 | 60 | 60 => 4, Rest => 5";
  expect(findings(analyse(matchOn("u8", arms))).map(({ message }) => message)).toEqual([
    "Arm 4 can never run: its values go to arms 1 and 3.",
    "In arm 5, `50` is never reached: its values go to arm 2.",
    "In arm 5, `60` is never reached: its values go to an earlier alternative.",
    "`Rest` is a new variable here, which matches anything.",
  ]);
});

test("adds an arm after a comment, and the comma that the last arm lacked", () => {
  const source = "fn f(v: bool) {\n  match v {\n    true => () // on\n  }\n}";
  const { program, missing } = reportOn(source);
  expect(applyEdits(source, addArms(program, missing))).toBe(
    "fn f(v: bool) {\n  match v {\n    true => (), // on\n    false => todo!(),\n  }\n}",
  );
});

describe("the budget", () => {
  const doubling = Array.from({ length: 30 }, (_, n) => `struct T${n}(T${n + 1}, T${n + 1});`);
  test.for([
    ["length", " ".repeat(BUDGET.characters + 1)],
    ["arms", matchOn("u8", "_ => 0,".repeat(BUDGET.arms + 1))],
    ["nesting", matchOn("u8", `${"(".repeat(5000)}_`)],
    ["types that double", matchOn("T0", "_ => 0", `${doubling.join("")} struct T30;`)],
    ["types that grow", matchOn("u8", "_ => 0", "struct G<T>(T, Option<G<(T, T)>>);")],
    ["wide patterns", matchOn("[[u8; 32]; 32]", `[${"[..],".repeat(32)}] => 0,`.repeat(60))],
    ["steps", pigeonholes(5)],
  ] as const)("refuses on %s", ([, source]) => {
    expect(analyse(source)).toMatchObject({ problem: { kind: "budget" } });
  });

  test("admits as many arms as it says", () => {
    const arms = Array.from({ length: BUDGET.arms }, (_, n) => `${n} => 0,`);
    expect(reportOn(matchOn("u8", arms.join(""))).missing).toEqual(["200..=255"]);
  });

  test("ends a long list of gaps with a wildcard", () => {
    const arms = Array.from({ length: 30 }, (_, n) => `${2 * n} => 0,`);
    const { missing, abridged } = reportOn(matchOn("u8", arms.join("")));
    expect([missing.length, missing.at(-1), abridged]).toEqual([BUDGET.suggestions, "_", true]);
  });
});
