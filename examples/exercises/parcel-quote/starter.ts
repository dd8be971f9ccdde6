import { err, ok, Result, safeTry } from "neverthrow";

function weigh(item: string): Result<number, "unknown"> {
  if (item === "lamp") return ok(4);
  return item === "desk" ? ok(25) : err("unknown");
}

function postage(kg: number): Result<number, "heavy"> {
  return kg <= 30 ? ok(kg * 50) : err("heavy");
}

export function quote(items: string[]) {
  let kg = 0;
  for (const item of items) kg += weigh(item).unwrapOr(0);
  return ok({ kg, cents: postage(kg).unwrapOr(0) });
}
