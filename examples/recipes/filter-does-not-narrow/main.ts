// @errors: 2339 2339
type Check =
  | { kind: "passed"; millis: number }
  | { kind: "failed"; test: string };

const checks: Check[] = [
  { kind: "failed", test: "login" },
  { kind: "passed", millis: 250 },
];
// ---cut---
const failed = checks
  .filter(({ kind }) => kind === "failed")
  //       ^^^^^^^^ no name for the whole item
  .map((check) => check.test);

const slow = checks
  .filter((c) => c.kind === "passed" && c.millis > 100)
  .map((check) => check.millis);

console.log(failed, slow);
