import { ResultAsync } from "neverthrow";

async function request(): Promise<number> {
  throw new Error("timed out");
}

const count = ResultAsync.fromThrowable(
  request,
  () => "offline",
);

const result = await count();
if (result.isOk()) console.log(result.value);
else console.log(result.error);
