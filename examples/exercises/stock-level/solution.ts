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

export function stockLevel(
  ask: () => Promise<string>,
): ResultAsync<number, "offline" | "garbled"> {
  const request = ResultAsync.fromThrowable(
    ask,
    () => "offline" as const,
  );
  return request().andThen(parse);
}
