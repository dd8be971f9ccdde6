import { err, ok, type Result } from "../../lib/result.ts";

// ---cut---
function charge(cents: number): Result<void, string> {
  return cents > 5000 ? err("declined") : ok(undefined);
}

const paid = charge(7500);
console.log(
  paid.ok ? "Tickets sent" : `Card ${paid.error}`,
);
