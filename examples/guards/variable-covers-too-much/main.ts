import { match } from "ts-pattern";

type Team = "sales" | "finance";

function route(author: Team, mine: Team): string {
  return match(author)
    .with(mine, () => "Ask another team")
    .exhaustive(); //~ THROWS Error
}

console.log(route("sales", "finance"));
