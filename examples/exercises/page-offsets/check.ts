import { behaviour, equal } from "../../lib/check.ts";
import { Pages } from "./solution.ts";

behaviour("There is one offset for each page", () => {
  equal(
    "The offsets for 25 rows in tens",
    [...new Pages(25, 10)],
    [0, 10, 20],
  );
  equal(
    "The offsets for 8 rows in fours",
    [...new Pages(8, 4)],
    [0, 4],
  );
  equal(
    "The offsets for no rows",
    [...new Pages(0, 10)],
    [],
  );
});

behaviour("A second loop starts again", () => {
  const pages = new Pages(25, 10);
  Array.from(pages);
  equal(
    "The second loop's offsets",
    [...pages],
    [0, 10, 20],
  );
});

behaviour("Two loops can overlap", () => {
  const pages = new Pages(25, 10);
  const first = pages[Symbol.iterator]();
  first.next();
  Array.from(pages);
  equal(
    "The first loop's second offset, after another loop has run,",
    first.next().value,
    10,
  );
});

behaviour("An endless list can be started", () => {
  const [first, second] = new Pages(Infinity, 50);
  equal("The first two offsets", [first, second], [0, 50]);
});
