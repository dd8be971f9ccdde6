import type { Kit } from "../../core/kit.ts";
import { h } from "../dom.ts";
import { dismiss, messageOf, notify } from "../notice.ts";
import { save } from "../progress/save.ts";
import { runInPane } from "../run/panel.ts";
import type { Workspace } from "../typescript/assist.ts";
import { checkAnswer } from "./findings.ts";

export function runEdited(
  pane: HTMLElement,
  kit: Kit,
  code: string,
  workspace: Workspace,
): Promise<void> {
  return runInPane(pane, async () => {
    if (code === kit.code && kit.modules) return { modules: kit.modules };
    const connection = await workspace.connect();
    if (!connection) return { remark: "Nothing was run. The notice here says why." };
    const { modules, errors } = await connection.compiler.build(workspace.programFor(code));
    if (!modules) return { remark: "Nothing was run, because the code has a syntax error." };
    const remark = "The code does not type-check, but its JavaScript was run anyway.";
    return { modules, remark: errors.length > 0 ? remark : undefined };
  });
}

export async function checkInPane(
  pane: HTMLElement,
  id: string,
  kit: Kit,
  answer: string,
  workspace: Workspace,
): Promise<void> {
  if (!kit.task) return;
  dismiss(pane, "check");
  // A check that is still running keeps its old panel, and so cannot overwrite this one.
  pane.querySelector(".findings")?.remove();
  const panel = pane.appendChild(h("div", { class: "findings", role: "status" }, "Checking…"));
  const connection = await workspace.connect();
  if (!connection) return panel.remove();
  try {
    const solved = await checkAnswer(connection, { ...kit.task, files: kit.files }, answer, panel);
    if (solved) save(pane, "solved", id, true);
  } catch (error) {
    panel.remove();
    const retry = (): Promise<void> => checkInPane(pane, id, kit, answer, workspace);
    notify(pane, "check", `Could not check your answer: ${messageOf(error)}.`, ["Retry", retry]);
  }
}
