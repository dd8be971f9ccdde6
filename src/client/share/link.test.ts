import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../core/limits.ts";
import { decodeFragment, encodeFragment } from "./link.ts";

const SOURCE = 'console.log("é🦀 <b>");';

test("any text survives a link", () => {
  const survives = (text) =>
    decodeFragment(new URL(encodeFragment(text), "http://a/").hash) === text;
  fc.assert(fc.property(fc.string({ unit: "binary" }), survives), { seed: 1 });
});

// Readers hold links like this one. It has to open in every later version.
test("a version 1 link opens", () => {
  expect(decodeFragment("#v1.17hg4hp.MYewdgziA2CmB00QHMAUAiAl4Pg3ABuwAgB4AjAPnQEoBuIA")).toBe(
    SOURCE,
  );
});

test("a link that is cut short never gives other code", () => {
  const whole = encodeFragment(SOURCE);
  // The last characters are padding, so losing them is harmless.
  for (let length = 3; length < whole.length - 3; length++) {
    expect(() => decodeFragment(whole.slice(0, length))).toThrow(/damaged or was cut short/);
  }
});

test("an anchor is no link, and a newer or oversized one is refused", () => {
  expect(decodeFragment("#_top")).toBeUndefined();
  expect(() => decodeFragment("#v2.a.b")).toThrow(/newer version/);
  expect(() => encodeFragment("x".repeat(LIMITS.sourceCharacters + 1))).toThrow(/source limit/);
});
