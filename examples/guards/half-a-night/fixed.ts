import { match, P } from "ts-pattern";

function stay(nights: number): string {
  return match(nights)
    .with(P.union(1, 2, 3), () => "Listed")
    .with(P.number.int().between(1, 3), () => "In range")
    .otherwise(() => "Neither");
}

console.log(stay(2.5));
