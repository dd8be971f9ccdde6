type Door = "open" | "shut" | "locked";

export interface Locker {
  readonly door: Door;
  readonly lit: boolean;
}

export function needsAttention(locker: Locker): boolean {
  switch (locker.door) {
    case "open":
      return true;
    case "shut":
      return false;
    case "locked":
      return locker.lit;
  }
}
