import { ok, Result } from "neverthrow";

const decode = Result.fromThrowable(
  decodeURIComponent,
  () => "bad encoding",
);

for (const text of ["desk%20lamp", "100% wool"]) {
  const name = ok(text).andThen(decode);
  //    ^?
  console.log(name.unwrapOr("unnamed"));
}
