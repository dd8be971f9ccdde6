import {
  behaviour,
  equal,
  newVariant,
  throws,
} from "../../lib/check.ts";
import { type Activity, apply } from "./solution.ts";

function after(points: number, event: Activity): number {
  const account = { points };
  apply(account, event);
  return account.points;
}

behaviour("Earning and spending still work", () => {
  const earned = after(10, { kind: "earned", points: 5 });
  equal("A balance of 10, after earning 5,", earned, 15);
  const spent = after(10, { kind: "spent", points: 3 });
  equal("A balance of 10, after spending 3,", spent, 7);
});

behaviour("Expiry clears the points", () => {
  const expired: Activity = { kind: "expired" };
  equal(
    "A balance of 40, after expiry,",
    after(40, expired),
    0,
  );
  equal(
    "A balance of 1, after expiry,",
    after(1, expired),
    0,
  );
});

newVariant(
  "A new kind of event breaks `apply`",
  "Activity",
  '{ kind: "gifted"; points: number }',
  "apply",
);

behaviour("An unknown event throws", () => {
  throws('An event of the kind "doubled"', () =>
    after(10, JSON.parse('{ "kind": "doubled" }')),
  );
});
