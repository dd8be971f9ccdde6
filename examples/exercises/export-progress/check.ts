import {
  behaviour,
  newVariant,
  returns,
  types,
} from "../../lib/check.ts";
import { describe } from "./solution.ts";

behaviour("Each status keeps its message", () => {
  returns(describe, [{ status: "queued" }], "Waiting");
  for (const percent of [0, 60]) {
    returns(
      describe,
      [{ status: "running", percent }],
      `${percent}% done`,
    );
  }
  returns(
    describe,
    [{ status: "ready", url: "/all.zip" }],
    "Download /all.zip",
  );
  returns(
    describe,
    [{ status: "failed", reason: "no room" }],
    "Failed: no room",
  );
});

types("Each status needs its own field", () => {
  // @ts-expect-error a running export with no percent
  describe({ status: "running" });
  // @ts-expect-error a ready export with no url
  describe({ status: "ready" });
  // @ts-expect-error a failed export with no reason
  describe({ status: "failed" });
});

types("Nothing else is an export", () => {
  // @ts-expect-error the status "redy"
  describe({ status: "redy", url: "/" });
  // @ts-expect-error a queued export with a url
  describe({ status: "queued", url: "/" });
});

newVariant(
  "A new status breaks `describe`",
  "Export",
  '{ status: "expired" }',
  "describe",
);
