import { match, P } from "ts-pattern";

type Grade = 1 | 2 | 3;

function cabin(grade: Grade): string {
  return match(grade)
    .with(
      P.when((n) => n < 3),
      () => "Economy",
    )
    .otherwise(() => "Business");
}

console.log(cabin(2));
