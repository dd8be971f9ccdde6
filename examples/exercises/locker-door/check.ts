import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { needsAttention, type Locker } from "./solution.ts";

behaviour("Each of the six states gets its answer", () => {
  returns(
    needsAttention,
    [{ door: "open", lit: true }],
    true,
  );
  returns(
    needsAttention,
    [{ door: "open", lit: false }],
    true,
  );
  returns(
    needsAttention,
    [{ door: "shut", lit: true }],
    false,
  );
  returns(
    needsAttention,
    [{ door: "shut", lit: false }],
    false,
  );
  returns(
    needsAttention,
    [{ door: "locked", lit: true }],
    true,
  );
  returns(
    needsAttention,
    [{ door: "locked", lit: false }],
    false,
  );
});

types("A door has only three states", () => {
  // @ts-expect-error a door that is "ajar"
  const ajar: Locker = { door: "ajar", lit: true };
});

types("Both fields are required", () => {
  // @ts-expect-error a locker with no `door`
  const noDoor: Locker = { lit: true };
  // @ts-expect-error a locker with no `lit`
  const noLight: Locker = { door: "open" };
});

types("The old flags are gone", () => {
  const locker = { door: "open", lit: true } as const;
  // @ts-expect-error a locker with an `open` flag
  const open: Locker = { ...locker, open: true };
  // @ts-expect-error a locker with a `shut` flag
  const shut: Locker = { ...locker, shut: true };
  // @ts-expect-error a locker with a `locked` flag
  const locked: Locker = { ...locker, locked: true };
});
