import { describeFailure, isError } from "../../language.ts";
import type { RustcDiagnostic } from "../../rust/diagnostics.ts";
import type { RustEngine } from "../../rust/engine.ts";
import { lineAt } from "../../text.ts";
import type { Finding, Task } from "../task.ts";
import { codeTokens, withMain } from "../../rust/items.ts";
import { tryNewVariant } from "./new-variant.ts";
import { readRequirements, type Requirement } from "./requirements.ts";

export const HARNESS = "/lib/check.rs";
/** Starts each line that the harness writes for the judge. */
const MARK = "\u0001";

interface Assembled {
  code: string;
  /** The requirement whose text holds an offset of `code`. */
  at(offset: number): Requirement | undefined;
}

const runs = ({ kind }: Requirement): boolean => kind === "behaviour" || kind === "panics";

/** An error on one line. With no code to underline, a label helps only if it names something new. */
function explain({ message, label, related = [] }: RustcDiagnostic): string {
  const labels = label ? [label] : related.map((span) => span.label);
  const isNew = (text: string): boolean =>
    (text.match(/`.+?`/g) ?? []).some((name) => !message.includes(name));
  return [message, labels.filter(isNew).join("; ")].filter(Boolean).join(": ");
}

function describeMisfit(error: RustcDiagnostic): string {
  // A comparison in the harness takes the answer's type for the expected one.
  const [, given, wanted] = /^expected (`.+`), found (.+)$/.exec(error.label ?? "") ?? [];
  if (given && error.start < error.origin) {
    return `Your code gives the type ${given}, where the task asks for ${wanted}.`;
  }
  return `Using your code as the task describes does not compile: ${explain(error)}`;
}

/** The answer, then the requirements in a module inside it, which so needs no `pub`. */
function assemble(answer: string, preamble: string, requirements: Requirement[]): Assembled {
  const list = requirements.flatMap((requirement, index) =>
    runs(requirement) ? `(requirement_${index}, ${requirement.kind === "panics"})` : [],
  );
  let code = `${withMain(answer, "matchbook_check::all()")}
    #[allow(warnings)] mod matchbook_check { use super::*; ${preamble}
    pub fn all() { harness::report(&[${list.join(", ")}], ${lineAt(answer, answer.length)}) }\n`;
  const starts = requirements.map(({ body }, index) => {
    const start = code.length;
    code += `fn requirement_${index}() ${body}\n`;
    return start;
  });
  return {
    code: `${code}}\n`,
    at: (offset) => requirements[starts.findLastIndex((start) => start <= offset)],
  };
}

/** What makes it pointless to try the exercise's own requirements. */
async function findObstacle(engine: RustEngine, answer: string): Promise<Finding | undefined> {
  const error = (await engine.check(withMain(answer))).find(isError);
  if (error) {
    const line = lineAt(answer, error.start);
    const failure = `Line ${line}: ${`${error.code} ${explain(error)}`.trim()}`;
    return { requirement: "The code compiles", failure };
  }
  const escape = codeTokens(answer).find(({ text }) => text === "unsafe");
  if (!escape) return undefined;
  const failure = `Line ${lineAt(answer, escape.from)} uses \`unsafe\`, which no exercise needs.`;
  return { requirement: "The compiler's checks stay on", failure };
}

/** Judges an answer. The suite and the browser both call this, and differ only in `engine`. */
export async function judgeRust(
  engine: RustEngine,
  task: Task,
  answer: string,
): Promise<Finding[]> {
  const obstacle = await findObstacle(engine, answer);
  if (obstacle) return [obstacle];

  const { requirements, helpers } = readRequirements(task.check);
  const build = (some: Requirement[]): Assembled =>
    assemble(answer, `${task.files[HARNESS]}\n${helpers}`, some);
  const errorsIn = async ({ code }: Assembled): Promise<RustcDiagnostic[]> =>
    (await engine.check(code)).filter(isError);
  const failures = new Map<Requirement, string | undefined>();

  // One error can hide another, so those that fail are set aside until the rest compile.
  let sound = requirements.filter((one) => runs(one) || one.kind === "compiles");
  for (;;) {
    const program = build(sound);
    const errors = await errorsIn(program);
    if (errors.length === 0) break;
    for (const error of errors) {
      const requirement = program.at(error.origin);
      const failure = describeMisfit(error);
      if (!requirement) return [{ requirement: "The names and types fit the task", failure }];
      if (!failures.has(requirement)) failures.set(requirement, failure);
    }
    sound = sound.filter((one) => !failures.has(one));
  }

  async function tryRejected(requirement: Requirement): Promise<string | undefined> {
    const { details: codes } = requirement;
    const errors = await errorsIn(build([requirement]));
    if (!errors[0]) return "Code that does this should be rejected, but it compiles.";
    if (codes.length === 0 || errors.some(({ code }) => codes.includes(code))) return undefined;
    return `Code that does this is rejected, but for another reason: ${explain(errors[0])}`;
  }

  async function tryBehaviours(): Promise<void> {
    const behaviours = sound.filter(runs);
    if (behaviours.length === 0) return;
    let stderr = "";
    const ending = await engine.run(build(sound).code, (text, stream) => {
      if (stream === "stderr") stderr += text;
    });
    const reports = Array.from(stderr.matchAll(RegExp(`${MARK}(.*)\n`, "g")), ([, words]) => words);
    const unfinished = ending ? describeFailure(ending, "") : "Your code never finished.";
    behaviours.forEach((behaviour, index) => {
      const untried =
        index > reports.length ? "This was not tried, as the run had ended." : unfinished;
      failures.set(behaviour, (reports[index] ?? untried) || undefined);
    });
  }

  await tryBehaviours();
  for (const requirement of requirements) {
    const { kind, details } = requirement;
    if (kind === "rejected") failures.set(requirement, await tryRejected(requirement));
    if (kind === "new_variant")
      failures.set(requirement, await tryNewVariant(engine, answer, details));
  }
  return requirements.map((one) => ({ requirement: one.name, failure: failures.get(one) }));
}
