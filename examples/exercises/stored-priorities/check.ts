import {
  behaviour,
  equal,
  returns,
  types,
} from "../../lib/check.ts";
import { fromColumn, Priority } from "./solution.ts";

behaviour("Each priority has its stored number", () => {
  equal("Priority.Low", Priority.Low, 1);
  equal("Priority.Urgent", Priority.Urgent, 2);
  equal("Priority.Normal", Priority.Normal, 3);
});

behaviour("`fromColumn` knows just those numbers", () => {
  for (const code of [1, 2, 3])
    returns(fromColumn, [code], code);
  for (const code of [0, 4, -1, 1.5])
    returns(fromColumn, [code], undefined);
});

types("Only the three numbers are a `Priority`", () => {
  const all: Priority[] = [
    Priority.Low,
    Priority.Normal,
    Priority.Urgent,
  ];
  const read: Priority | undefined = fromColumn(1);
  // @ts-expect-error 0 as a priority
  const below: Priority = 0;
  // @ts-expect-error 4 as a priority
  const above: Priority = 4;
  // @ts-expect-error a plain `number` as a priority
  const unchecked: Priority = Number("7");
});
