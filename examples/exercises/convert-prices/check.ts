import { behaviour, equal } from "../../lib/check.ts";
import { quotes, Till } from "./solution.ts";

behaviour("Prices are converted at the till's rate", () => {
  equal(
    "The result for 300 and 100 at a rate of 2",
    quotes(new Till(2, 9000), [300, 100]),
    [600, 200],
  );
  equal(
    "The result for 99 at a rate of 1.2",
    quotes(new Till(1.2, 9000), [99]),
    [119],
  );
  equal(
    "The result for no prices",
    quotes(new Till(2, 9000), []),
    [],
  );
});

behaviour(
  "Prices over the limit are left out, and the rest kept",
  () => {
    equal(
      "The result for 501, 500 and 0, at a rate of 2 and a limit of 500,",
      quotes(new Till(2, 500), [501, 500, 0]),
      [1000, 0],
    );
  },
);
