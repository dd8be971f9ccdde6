import { match, P } from "ts-pattern";
// ---cut---
function backup(day: number): string {
  return match([(day % 28) + 0, (day % 7) + 0])
    .with([0, P._], () => "archive")
    .with([P._, 0], () => "full")
    .otherwise(() => "partial");
}

for (const day of [7, -7]) {
  console.log(`Day ${day}: ${backup(day)}`);
}
