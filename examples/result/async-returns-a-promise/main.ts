// @errors: 1064
import { okAsync, type ResultAsync } from "neverthrow";

async function count(): ResultAsync<number, string> {
  return okAsync(3);
}

console.log(await count().unwrapOr(0));
