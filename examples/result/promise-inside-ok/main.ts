import { Result } from "neverthrow";

async function request(): Promise<number> {
  throw new Error("timed out"); //~ THROWS Error
}

const count = Result.fromThrowable(
  request,
  () => "offline",
);

const result = count();
if (result.isOk()) console.log(await result.value);
else console.log(result.error);
