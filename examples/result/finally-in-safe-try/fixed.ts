import { err, ok, safeTry } from "neverthrow";

function ship() {
  try {
    return safeTry(function* () {
      yield* err("jammed");
      return ok("shipped");
    });
  } finally {
    console.log("shelf unlocked");
  }
}

const result = ship();

console.log(result.isOk() ? result.value : result.error);
