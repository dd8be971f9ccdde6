import { behaviour, equal } from "../../lib/check.ts";
import { Meter } from "./solution.ts";

function after(...legs: number[]): Meter {
  const meter = new Meter();
  for (const miles of legs) meter.drive(miles);
  return meter;
}

behaviour("The fare is the miles plus the fee", () => {
  equal("The fare for 2 miles", after(2).fare(), 550);
  equal(
    "The fare for 3 miles and then 4",
    after(3, 4).fare(),
    1550,
  );
});

behaviour("The fare is at least 500p", () => {
  equal("The fare before setting off", after().fare(), 500);
  equal("The fare for 1 mile", after(1).fare(), 500);
});

behaviour("Looking at the fare changes nothing", () => {
  const meter = after(1);
  meter.fare();
  equal("The fare at a second look", meter.fare(), 500);
  meter.drive(2);
  equal(
    "The fare for 3 miles, with two looks on the way,",
    meter.fare(),
    750,
  );
});
