// fails: The old flags
export type Locker = {
  door: "open" | "shut" | "locked";
  locked?: boolean;
  lit: boolean;
};

export function needsAttention(locker: Locker): boolean {
  const { door, lit } = locker;
  return door === "open" || (door === "locked" && lit);
}
