import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { oneOf } from "./solution.ts";

behaviour("Only text in the list is returned", () => {
  const states = ["paid", "due", ""];
  for (const text of states)
    returns(oneOf, [text, states], text);
  for (const text of ["PAID", "pa", "length", "0"]) {
    returns(oneOf, [text, states], undefined);
  }
});

types("The result has the list's own type", () => {
  const states = ["paid", "due"] as const;
  const read = (
    text: string,
  ): ("paid" | "due" | undefined)[] => {
    const inline = oneOf(text, ["paid", "due"]);
    return [inline, oneOf(text, states)];
  };
});

types("The result has to be checked", () => {
  const read = (text: string) => {
    // @ts-expect-error using the result with no check
    const state: string = oneOf(text, ["paid", "due"]);
  };
});

types("The caller cannot pick another type", () => {
  const read = (text: string) => {
    // @ts-expect-error taking the result for a number
    const days: number | undefined = oneOf(text, ["paid"]);
    // @ts-expect-error taking the result for "due"
    const due: "due" | undefined = oneOf(text, ["paid"]);
  };
});
