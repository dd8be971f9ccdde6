// fails: A door has only
export type Locker = {
  door: string;
  lit: boolean;
};

export function needsAttention(locker: Locker): boolean {
  const { door, lit } = locker;
  return door === "open" || (door === "locked" && lit);
}
