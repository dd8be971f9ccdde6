import { err, ok, Result, safeTry } from "neverthrow";

function weigh(item: string): Result<number, "unknown"> {
  if (item === "lamp") return ok(4);
  return item === "desk" ? ok(25) : err("unknown");
}

function postage(kg: number): Result<number, "heavy"> {
  return kg <= 30 ? ok(kg * 50) : err("heavy");
}

export function quote(items: string[]) {
  return Result.combine(items.map(weigh))
    .map((all) => all.reduce((a, b) => a + b, 0))
    .andThen((kg) =>
      postage(kg).map((cents) => ({ kg, cents })),
    );
}
