import { err, ok, type Result } from "../../lib/result.ts";

function parse(text: string): Result<number, string> {
  return /^\d+$/.test(text)
    ? ok(Number(text))
    : err("not a number");
}

// ---cut---
function report(text: string): void {
  const metres = parse(text);
  if (metres.ok) console.log(`Summit at ${metres.value}`);
  else console.log(metres.error);
}

report("940m");
