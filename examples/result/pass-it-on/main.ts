import { err, ok, type Result } from "../../lib/result.ts";

function parse(text: string): Result<number, string> {
  return /^-?\d+$/.test(text)
    ? ok(Number(text))
    : err("invalid digit found in string");
}

// ---cut---
function climb(
  from: string,
  to: string,
): Result<number, string> {
  const start = parse(from);
  if (!start.ok) return start;
  //             ^^^^^^^^^^^^ what `?` does
  const end = parse(to);
  if (!end.ok) return end;
  return ok(Math.abs(end.value - start.value));
}

for (const to of ["940", "940m"]) {
  const result = climb("120", to);
  if (result.ok) console.log(`${result.value} metres`);
  else console.log(result.error);
}
