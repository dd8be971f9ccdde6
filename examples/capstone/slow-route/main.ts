import { match, P } from "ts-pattern";
import { err, ok, type Result } from "../../lib/result.ts";

class Channel<T> {
  #ready: Promise<T>[] = [];
  #waiting: ((value: T) => void)[] = [];

  send(value: T): void {
    const wake = this.#waiting.shift();
    if (wake) wake(value);
    else this.#ready.push(Promise.resolve(value));
  }

  recv(): Promise<T> {
    return (
      this.#ready.shift() ??
      new Promise((wake) => this.#waiting.push(wake))
    );
  }
}

type Job = () => void | Promise<void>;
type Message = { kind: "run"; job: Job } | { kind: "stop" };

async function work(inbox: Channel<Message>) {
  while (true) {
    const message = await inbox.recv();
    switch (message.kind) {
      case "run":
        await message.job();
        break;
      case "stop":
        return;
      default:
        return message satisfies never;
    }
  }
}

class Pool {
  #inbox = new Channel<Message>();
  #workers: Promise<void>[];

  constructor(size: number) {
    if (!(size >= 1)) {
      throw new RangeError("A pool needs a worker");
    }
    this.#workers = Array.from({ length: size }, () =>
      work(this.#inbox),
    );
  }

  submit(job: Job): void {
    this.#inbox.send({ kind: "run", job });
  }

  async close(): Promise<void> {
    for (const _ of this.#workers) {
      this.#inbox.send({ kind: "stop" });
    }
    await Promise.all(this.#workers);
  }
}

type Route =
  | { kind: "health" }
  | { kind: "photo"; id: number }
  | { kind: "export" };
type Refusal = "malformed" | "unknown";
type Parsed = Result<Route, Refusal>;

const ID = P.string.regex(/^\d{1,9}$/).select();

function parse(line: string): Parsed {
  const [method, path = "", version, ...rest] =
    line.split(" ");
  if (version !== "HTTP/1.1" || rest.length > 0) {
    return err("malformed");
  }
  return match([method, path.split("/")])
    .returnType<Parsed>()
    .with(["GET", ["", "health"]], () =>
      ok({ kind: "health" }),
    )
    .with(["GET", ["", "photos", ID]], (id) =>
      ok({ kind: "photo", id: Number(id) }),
    )
    .with(["POST", ["", "export"]], () =>
      ok({ kind: "export" }),
    )
    .otherwise(() => err("unknown"));
}

function page(route: Route): string {
  switch (route.kind) {
    case "health":
      return "Up";
    case "photo":
      return `Café, photo ${route.id}`;
    case "export":
      return "Exported";
  }
}
// ---cut---
const pool = new Pool(2);
const replies = new Channel<string>();
const storage = new Channel<"ready">();

for (const line of [
  "POST /export HTTP/1.1",
  "GET /health HTTP/1.1",
]) {
  pool.submit(async () => {
    const parsed = parse(line);
    if (!parsed.ok) return replies.send("Refused");
    if (parsed.value.kind === "export") {
      await storage.recv();
    }
    replies.send(page(parsed.value));
  });
}

console.log(`First: ${await replies.recv()}`);
storage.send("ready");
console.log(`Second: ${await replies.recv()}`);
await pool.close();
