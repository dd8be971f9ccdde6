import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { err, ok, type Result } from "../../lib/result.ts";
import { seatCount } from "./solution.ts";

behaviour("A number from 1 to 6 is a success", () => {
  returns(seatCount, ["1"], ok(1));
  returns(seatCount, ["6"], ok(6));
});

behaviour("Other text is returned as a failure", () => {
  returns(seatCount, ["two"], err("not a number"));
  returns(seatCount, [""], err("not a number"));
});

behaviour(
  "Too few or too many is returned as a failure",
  () => {
    returns(seatCount, ["0"], err("book 1 to 6"));
    returns(seatCount, ["7"], err("book 1 to 6"));
  },
);

types("The failure is in the signature", () => {
  seatCount("2") satisfies Result<number, string>;
});
