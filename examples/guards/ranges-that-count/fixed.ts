import { match, P } from "ts-pattern";

type Grade = 1 | 2 | 3;
// ---cut---
function cabin(grade: Grade): string {
  return match(grade)
    .with(P.union(1, 2), () => "Economy")
    .with(3, () => "Business")
    .exhaustive();
}

console.log(cabin(2));
