// fails: A bad command
export type Command =
  { kind: "pause" } | { kind: "seek"; seconds: number };

export function parseCommand(
  text: string,
): Command | undefined {
  try {
    const command: Command = JSON.parse(text);
    if (command.kind === "pause") return { kind: "pause" };
    const { kind, seconds } = command;
    if (typeof seconds !== "number" || seconds < 0) return;
    return { kind, seconds };
  } catch {
    return undefined;
  }
}
