import { behaviour, returns } from "../../lib/check.ts";
import { afterClose } from "./solution.ts";

behaviour("1000 stays closed", () => {
  returns(afterClose, [1000], "stay closed");
});

behaviour("1001, 1006 and 1012 reconnect", () => {
  for (const code of [1001, 1006, 1012]) {
    returns(afterClose, [code], "reconnect");
  }
});

behaviour("`NaN` is unreadable", () => {
  returns(afterClose, [NaN], "unreadable");
});

behaviour("Every other number is reported", () => {
  for (const code of [0, 1002, 1005, 1007, 1011, 1023]) {
    returns(afterClose, [code], "report");
  }
});
