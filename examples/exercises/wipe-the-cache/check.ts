import {
  behaviour,
  equal,
  types,
} from "../../lib/check.ts";
import {
  requestWipe,
  type User,
  wipe,
} from "./solution.ts";

function logFor(user: User): string[] {
  const log: string[] = [];
  requestWipe(user, log);
  return log;
}

behaviour("An admin wipes the cache", () => {
  const log = logFor({ kind: "admin", name: "Ada" });
  equal("The log for an admin", log, ["Wiped by Ada"]);
});

behaviour("Anyone else is only refused", () => {
  for (const kind of ["member", "guest"] as const) {
    const log = logFor({ kind, name: "Noor" });
    equal(`The log for a ${kind}`, log, ["Refused Noor"]);
  }
});

types("`wipe` accepts only an admin", () => {
  wipe({ kind: "admin", name: "Ada" }, []);
  // @ts-expect-error passing a member to `wipe`
  wipe({ kind: "member", name: "Noor" }, []);
  // @ts-expect-error passing a guest to `wipe`
  wipe({ kind: "guest", name: "Noor" }, []);
});
