import { match } from "ts-pattern";

type Team = "sales" | "finance";

function route(author: Team, mine: Team): string {
  return match(author)
    .when(
      (team) => team === mine,
      () => "Ask another team",
    )
    .with("sales", "finance", () => "Approve")
    .exhaustive();
}

console.log(route("sales", "finance"));
