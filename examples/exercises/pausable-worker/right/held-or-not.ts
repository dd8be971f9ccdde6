export type Job = () => void | Promise<void>;
export type Message =
  | { kind: "run"; job: Job }
  | { kind: "pause" }
  | { kind: "resume" }
  | { kind: "stop" };

export async function work(
  recv: () => Promise<Message>,
): Promise<void> {
  let held: Job[] | undefined;
  for (;;) {
    const message = await recv();
    if (message.kind === "stop") break;
    else if (message.kind === "pause") held ??= [];
    else if (message.kind === "resume") {
      for (const job of held ?? []) await job();
      held = undefined;
    } else if (held) held.push(message.job);
    else await message.job();
  }
}
