import { expect, test, vi } from "vitest";
import { runInThread } from "./thread.ts";

test("a program is not blamed for time in which its parent was blocked", async () => {
  const limits = { seconds: 60, bytes: 100 };
  // A blocked thread runs each overdue timer once, however long it was blocked.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  const running = runInThread("data:text/javascript,console.log(1)", {}, limits);
  vi.runOnlyPendingTimers();
  const run = await running.finally(() => vi.useRealTimers());
  expect(run).toEqual({ stdout: ["1"], stderr: [], status: 0 });
});
