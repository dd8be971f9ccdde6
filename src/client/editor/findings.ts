import { proxy } from "comlink";
import { type Finding, passed, type Task } from "../../core/judge/task.ts";
import type { Execute } from "../../core/judge/typescript/judge.ts";
import type { Connection } from "../typescript/client.ts";
import { h, withCode } from "../dom.ts";
import { runInSandbox } from "../typescript/sandbox.ts";

const execute: Execute = async (modules) => {
  const logged: string[] = [];
  return { failure: await runInSandbox(modules, (line) => logged.push(line)), logged };
};

function describe({ requirement, failure }: Finding): HTMLElement {
  const mark = h("b", { class: failure ? "failed" : "held" }, failure ? "✗ Not yet: " : "✓ ");
  return h("li", {}, mark, ...withCode(requirement), failure && h("p", {}, ...withCode(failure)));
}

/** Judges an answer and writes each requirement's fate into `panel`. Resolves to whether all held. */
export async function checkAnswer(
  { compiler }: Connection,
  task: Task,
  answer: string,
  panel: HTMLElement,
): Promise<boolean> {
  const findings = await compiler.judge(task, answer, proxy(execute));
  const solved = passed(findings);
  const summary = solved ? "Solved. Every requirement holds." : "Not there yet.";
  panel.dataset.result = solved ? "passed" : "failed";
  panel.replaceChildren(
    h("b", { class: solved ? "held" : "failed" }, summary),
    h("ul", {}, ...findings.map(describe)),
  );
  return solved;
}
