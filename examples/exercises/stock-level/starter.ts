import { err, ok, Result, ResultAsync } from "neverthrow";

export function stockLevel(ask: () => Promise<string>) {
  return ResultAsync.fromSafePromise(ask()).map(
    (text): unknown => JSON.parse(text),
  );
}
