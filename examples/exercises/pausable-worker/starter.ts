export type Job = () => void | Promise<void>;
export type Message =
  | { kind: "run"; job: Job }
  | { kind: "pause" }
  | { kind: "resume" }
  | { kind: "stop" };

export async function work(
  recv: () => Promise<Message>,
): Promise<void> {
  while (true) {
    const message = await recv();
    if (message.kind === "stop") return;
    if (message.kind === "run") await message.job();
  }
}
