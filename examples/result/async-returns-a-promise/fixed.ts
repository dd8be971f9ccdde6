import { okAsync, type ResultAsync } from "neverthrow";

function count(): ResultAsync<number, string> {
  return okAsync(3);
}

console.log(await count().unwrapOr(0));
