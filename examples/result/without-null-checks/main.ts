// @strictNullChecks: false
// @errors: 2339
import { err, type Result } from "../../lib/result.ts";

function report(result: Result<number, string>) {
  if (!result.ok) console.log(result.error);
}

report(err("sold out"));
