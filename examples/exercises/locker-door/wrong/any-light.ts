// fails: Each of the six
export type Locker = {
  door: "open" | "shut" | "locked";
  lit: boolean;
};

export function needsAttention(locker: Locker): boolean {
  const { door, lit } = locker;
  return door === "open" || lit;
}
