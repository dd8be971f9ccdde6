export type User =
  | { kind: "admin"; name: string }
  | { kind: "member"; name: string }
  | { kind: "guest"; name: string };

export function wipe(user: User, log: string[]): void {
  log.push(`Wiped by ${user.name}`);
}

export function requestWipe(
  user: User,
  log: string[],
): void {
  if (user.kind !== "admin") {
    log.push(`Refused ${user.name}`);
  }
  wipe(user, log);
}
