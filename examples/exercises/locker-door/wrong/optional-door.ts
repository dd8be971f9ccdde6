// fails: Both fields
export type Locker = {
  door?: "open" | "shut" | "locked";
  lit: boolean;
};

export function needsAttention(locker: Locker): boolean {
  const { door, lit } = locker;
  return door === "open" || (door === "locked" && lit);
}
