// fails: Text that is no count
import { ResultAsync } from "neverthrow";

export function stockLevel(ask: () => Promise<string>) {
  const request = ResultAsync.fromThrowable(
    ask,
    () => "offline" as const,
  );
  return request().map((text) => Number(JSON.parse(text)));
}
