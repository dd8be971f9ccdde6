import { err, ok, type Result } from "../../lib/result.ts";

export function seatCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error("not a number");
  const seats = Number(text);
  if (seats < 1 || seats > 6)
    throw new Error("book 1 to 6");
  return seats;
}
