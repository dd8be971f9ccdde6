// Miri's reports, a panic's message and the program's own stderr all arrive on one stream.
import type { Failure } from "../../language.ts";
import { LIMITS, STOPPED } from "../../limits.ts";
import { inProgram, MAIN, type RawDiagnostic } from "../diagnostics.ts";
import { LAST_PASS } from "./build.ts";
import type { Exit } from "./instance.ts";

export const PANICKED = "Panicked";

const REPORT = '{"$message_type":"diagnostic"';
const PANIC = /thread '(.*)' panicked at (.+):(\d+):\d+:\n$/;
const BACKTRACE_NOTE = /^note: run with `RUST_BACKTRACE.*\n/m;
const OUT_OF_MEMORY = /^memory allocation of \d+ bytes failed/;

const KINDS: [pattern: RegExp, title: string][] = [
  [/^Undefined Behavior: Data race detected/, "Undefined behaviour (a data race)"],
  [/^Undefined Behavior/, "Undefined behaviour"],
  [/^deadlock/, "Deadlock"],
  [/^abnormal termination/, "Aborted"],
  [/^unsupported operation/, "Not possible in this page"],
];

function describeReport({ message, spans, children }: RawDiagnostic): Failure {
  // The first place in the reader's file: the fault itself, or the call that led to it.
  const frames = children.filter((child) => child.message.startsWith("inside "));
  const places = [spans, ...frames.map((frame) => frame.spans)].flat();
  const title = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "Failed";
  return {
    title,
    line: places.map(inProgram).find(Boolean)?.line_start,
    detail:
      title === "Deadlock"
        ? "every thread is waiting, so none can go on."
        : message.replace(/^(Undefined Behavior|abnormal termination|unsupported operation): /, ""),
    related: children.flatMap(({ level, message: label, spans: [span] }) => {
      const line = level === "help" && inProgram(span)?.line_start;
      return line ? [{ line, label: label.replace(/:$/, "") }] : [];
    }),
  };
}

/** Passes on what the program wrote, and keeps the rest to say how it ended. */
export class RunStderr {
  readonly #pass: (text: string) => void;
  readonly #onStart: () => void;
  #started = false;
  #partial = "";
  #report?: RawDiagnostic;
  #panic?: { heading: string; thread: string; line?: number; message: string };
  #exhausted = false;

  constructor(pass: (text: string) => void, onStart: () => void) {
    this.#pass = pass;
    this.#onStart = onStart;
  }

  write(text: string): void {
    const lines = (this.#partial + text).split(/(?<=\n)/);
    this.#partial = lines.at(-1)?.endsWith("\n") ? "" : (lines.pop() ?? "");
    for (const line of lines) this.#take(line);
    // A line that never ends still has to meet the limit on output.
    if (this.#partial.length > LIMITS.outputCharacters && !this.#partial.includes(REPORT)) {
      this.#pass(this.#partial);
    }
  }

  #take(line: string): void {
    const at = line.endsWith('"}\n') ? line.indexOf(REPORT) : -1;
    const panic = PANIC.exec(line);
    if (at >= 0) {
      const report = JSON.parse(line.slice(at)) as RawDiagnostic;
      if (report.level === "error") this.#report ??= report;
      if (at > 0) this.#take(line.slice(0, at));
    } else if (!this.#started) {
      this.#started = line.includes(LAST_PASS);
      if (this.#started) this.#onStart();
    } else if (panic && !this.#panic) {
      const [, thread = "", file, number] = panic;
      this.#pass(line.slice(0, panic.index));
      this.#panic = {
        heading: line.slice(panic.index),
        thread,
        line: file === MAIN ? Number(number) : undefined,
        message: "",
      };
    } else if (this.#panic) {
      this.#panic.message += line;
    } else if (OUT_OF_MEMORY.test(line)) {
      this.#exhausted = true;
    } else if (!line.startsWith('time: {"pass":')) {
      this.#pass(line);
    }
  }

  end({ status, megabytes }: Exit): Failure | undefined {
    if (this.#partial) this.#take(this.#partial);
    const reported = this.#report && describeReport(this.#report);
    const { message = "" } = this.#report ?? {};
    if (this.#exhausted || message.startsWith("resource exhaustion")) {
      return { title: STOPPED.memory, line: reported?.line };
    }
    if (this.#panic && !this.#report) {
      // The program ended by itself, so it had only printed those words.
      this.#pass(this.#panic.heading + this.#panic.message);
      this.#panic = undefined;
    }
    // This build cannot unwind, so a panic ends in a complaint about that.
    if (this.#panic || message.includes("_Unwind_RaiseException")) {
      const { thread = "main", line = reported?.line, message: words = "" } = this.#panic ?? {};
      const detail = words.replace(BACKTRACE_NOTE, "").trim().slice(0, LIMITS.outputCharacters);
      return { title: thread === "main" ? PANICKED : "A thread panicked", line, detail };
    }
    if (reported || status === 0) return reported;
    if (typeof status === "number") return { title: `Ended with status ${status}` };
    if (megabytes > LIMITS.rustMegabytes * 0.9) return { title: STOPPED.memory };
    return { title: "The page's compiler gave up", detail: status };
  }
}
