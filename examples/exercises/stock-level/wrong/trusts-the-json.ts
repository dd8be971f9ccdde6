// fails: Text that is no count
import { Result, ResultAsync } from "neverthrow";

const parse = Result.fromThrowable(
  (text: string): number => JSON.parse(text),
  () => "garbled" as const,
);

export function stockLevel(ask: () => Promise<string>) {
  return ResultAsync.fromThrowable(
    ask,
    () => "offline" as const,
  )().andThen(parse);
}
