import { err, ok, safeTry, type Result } from "neverthrow";

function stock(item: string): Result<number, "unknown"> {
  return item === "lamp" ? ok(3) : err("unknown");
}

function take(
  have: number,
  n: number,
): Result<number, "short"> {
  return n <= have ? ok(have - n) : err("short");
}

// ---cut---
function pick(item: string, n: number) {
  return safeTry(function* () {
    const have = yield* stock(item);
    //    ^?
    const left = yield* take(have, n);
    //           ^^^^^^^^^^^^^^^^^^^^ like `take(have, n)?`
    return ok(`${have} before, ${left} after`);
  });
}

for (const item of ["lamp", "sofa"]) {
  const result = pick(item, 2);
  //    ^?
  if (result.isOk()) console.log(result.value);
  else console.log(`Failed: ${result.error}`);
}
