type Check =
  | { kind: "passed"; millis: number }
  | { kind: "failed"; test: string };

const checks: Check[] = [
  { kind: "failed", test: "login" },
  { kind: "passed", millis: 250 },
];
// ---cut---
const failed = checks
  .filter((check) => check.kind === "failed")
  .map((check) => check.test);

const slow = checks
  .filter((c) => c.kind === "passed")
  .filter((c) => c.millis > 100)
  .map((check) => check.millis);

console.log(failed, slow);
