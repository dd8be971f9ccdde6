import {
  behaviour,
  equal,
  returns,
} from "../../lib/check.ts";
import { decode } from "./solution.ts";

const bytes = (...all: number[]) => Uint8Array.from(all);

behaviour(
  "A temperature may be above or below zero",
  () => {
    for (const [high, low, tenths] of [
      [0, 215, 215],
      [1, 44, 300],
      [0, 0, 0],
      [255, 246, -10],
    ] as const) {
      returns(decode, [bytes(0, high, low)], {
        kind: "temperature",
        tenths,
      });
    }
  },
);

behaviour("A battery level runs from 0 to 100", () => {
  for (const percent of [0, 64, 100]) {
    returns(decode, [bytes(1, percent)], {
      kind: "battery",
      percent,
    });
  }
  returns(decode, [bytes(1, 101)], undefined);
  returns(decode, [bytes(1, 200)], undefined);
});

behaviour(
  "An unknown tag or a wrong length is refused",
  () => {
    for (const all of [
      [],
      [0],
      [1],
      [0, 5],
      [1, 5, 5],
      [0, 0, 5, 5],
      [2, 5],
      [99, 0, 5],
    ]) {
      returns(decode, [bytes(...all)], undefined);
    }
  },
);

behaviour(
  "A report may be part of a longer message",
  () => {
    const part = bytes(9, 9, 0, 0, 215, 9).subarray(2, 5);
    equal(
      "The report in a `subarray` that holds 0, 0, 215",
      decode(part),
      { kind: "temperature", tenths: 215 },
    );
  },
);
