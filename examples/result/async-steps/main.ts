import { err, ok, ResultAsync, safeTry } from "neverthrow";

async function request(depot: string): Promise<number> {
  if (depot === "Hull") throw new Error("timed out");
  return depot === "Leeds" ? 3 : 0;
}

// ---cut---
const count = ResultAsync.fromThrowable(
  request,
  () => "offline" as const,
);

function offer(depot: string) {
  return safeTry(async function* () {
    const have = yield* count(depot);
    //           ^^^^^^^^^^^^^^^^^^^ waits, and passes on an error
    if (have === 0) return err("empty");
    return ok(`${have} ready`);
  });
}

for (const depot of ["Leeds", "York", "Hull"]) {
  const result = await offer(depot);
  //    ^?
  if (result.isOk()) console.log(result.value);
  else console.log(`${depot} is ${result.error}`);
}
