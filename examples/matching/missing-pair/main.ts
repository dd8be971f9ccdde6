// @errors: 2349
import { match, P } from "ts-pattern";
// ---cut---
type Change = "same" | "edited" | "deleted";

function plan(here: Change, there: Change): string {
  return match([here, there])
    .with(["same", "same"], () => "Nothing to do")
    .with([P._, "same"], () => "Push")
    .with(["same", P._], () => "Pull")
    .with(["edited", P._], () => "Conflict")
    .with(["deleted", "deleted"], () => "Forget")
    .exhaustive();
}

console.log(plan("deleted", "edited"));
