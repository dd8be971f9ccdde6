export type Locker = {
  open: boolean;
  shut: boolean;
  locked: boolean;
  lit: boolean;
};

export function needsAttention(locker: Locker): boolean {
  return locker.open || (locker.locked && locker.lit);
}
