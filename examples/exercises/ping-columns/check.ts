import { behaviour, returns } from "../../lib/check.ts";
import { pack, pingAt } from "./solution.ts";

const PINGS = [
  { van: 7, speed: 30 },
  { van: 0, speed: 0 },
  { van: 2 ** 32 - 1, speed: 255 },
];
const columns = () => ({
  van: Uint32Array.from(PINGS, (ping) => ping.van),
  speed: Uint8Array.from(PINGS, (ping) => ping.speed),
});

behaviour("`pack` stores every ping that fits", () => {
  returns(pack, [PINGS], columns());
  returns(pack, [[]], {
    van: new Uint32Array(),
    speed: new Uint8Array(),
  });
});

behaviour(
  "`pack` refuses a number that would change",
  () => {
    for (const speed of [256, -1, 30.5, NaN]) {
      returns(
        pack,
        [
          [
            { van: 1, speed: 1 },
            { van: 7, speed },
          ],
        ],
        undefined,
      );
    }
    for (const van of [2 ** 32, -1, 0.5]) {
      returns(pack, [[{ van, speed: 30 }]], undefined);
    }
  },
);

behaviour("`pingAt` gives a ping, or `undefined`", () => {
  for (const index of [0, 1, 2, 3, -1, 0.5]) {
    returns(pingAt, [columns(), index], PINGS[index]);
  }
});
