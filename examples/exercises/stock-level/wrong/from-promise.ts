// fails: A client that throws at once
import { err, ok, Result, ResultAsync } from "neverthrow";

const readJson = Result.fromThrowable(
  (text: string): unknown => JSON.parse(text),
  () => "garbled" as const,
);

function parse(text: string): Result<number, "garbled"> {
  return readJson(text).andThen((count) =>
    typeof count === "number"
      ? ok(count)
      : err("garbled" as const),
  );
}

export function stockLevel(ask: () => Promise<string>) {
  return ResultAsync.fromPromise(
    ask(),
    () => "offline" as const,
  ).andThen(parse);
}
