// fails: A bad command
export type Command =
  { kind: "pause" } | { kind: "seek"; seconds: number };

export function parseCommand(
  text: string,
): Command | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
