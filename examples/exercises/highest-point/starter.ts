import { err, ok, type Result } from "../../lib/result.ts";

function parse(text: string): Result<number, string> {
  return /^-?\d+$/.test(text)
    ? ok(Number(text))
    : err(`cannot read ${text}`);
}

export function highest(
  log: string[],
): Result<number, string> {
  let top = -Infinity;
  log.forEach((text) => {
    const metres = parse(text);
    if (!metres.ok) return metres;
    top = Math.max(top, metres.value);
  });
  return ok(top);
}
