import { err, ok, type Result } from "../../lib/result.ts";

export function seatCount(
  text: string,
): Result<number, string> {
  if (!/^\d+$/.test(text)) return err("not a number");
  const seats = Number(text);
  if (seats < 1 || seats > 6) return err("book 1 to 6");
  return ok(seats);
}
