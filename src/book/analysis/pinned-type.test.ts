import { expect, test } from "vitest";
import { isTypeOf } from "./pinned-type.ts";

test.each([
  ["const a: number", "number", "const a"],
  ['type Size = "s" | "m"', '"s" | "m"', '"s"'],
  ["type Row = {\n    id: number;\n}", "{ id: number }", "number"],
  ["type Box<T = string> = T[]", "T[]", "string"],
  ["function add(a: number, b: number): string", "(a: number, b: number) => string", "string"],
  ["function first<T>(all: T[]): T (+1 overload)", "<T>(all: T[]) => T", "T"],
  ["(method) Cart<string>.add(n: number): void", "(n: number) => void", "void"],
  ["(property) Box<{ a: 1; }>.value: () => void", "() => void", "void"],
  ["let label: &String", "&String", "String"],
  ["const MOST: u32 = 5", "u32", "5"],
  ["type Seats = Vec<u8>", "Vec<u8>", "u8"],
  ["fn fare(age: u8, day: &str) -> u32", "fn(u8, &str) -> u32", "u32"],
])("%j has the type %s, and not %s", (pin, right, wrong) => {
  expect([isTypeOf(pin, right), isTypeOf(pin, wrong)]).toEqual([true, false]);
});
