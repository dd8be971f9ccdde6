import type { Files } from "../../core/typescript/program.ts";
import { button, find, h } from "../dom.ts";
import { dismiss, messageOf, notify } from "../notice.ts";
import { runInSandbox } from "../typescript/sandbox.ts";

/** A program ready to run, or none, with anything that the reader should know about it. */
export interface Prepared {
  modules?: Files;
  remark?: string;
}

const running = new WeakMap<HTMLElement, AbortController>();

/** Runs a program and shows its output in `pane`, in place of any earlier run. */
export async function runInPane(
  pane: HTMLElement,
  prepare: () => Promise<Prepared>,
): Promise<void> {
  running.get(pane)?.abort();
  const controller = new AbortController();
  running.set(pane, controller);
  dismiss(pane, "run");

  const log = h("pre", { role: "log", "aria-label": "Output of your run", tabindex: 0 });
  const status = h("p", { class: "ending", role: "status" }, "Running…");
  const stop = button("Stop", () => controller.abort());
  const panel = h(
    "div",
    { class: "output live" },
    h("span", { class: "label" }, "Your run"),
    stop,
    log,
    status,
  );
  pane.querySelector(".output.live")?.remove();
  pane.append(panel);

  const finish = (failure: string | undefined, remark = ""): void => {
    if (document.activeElement === stop) find(pane, '[data-action="run"]').focus();
    stop.remove();
    if (failure) log.append(h("span", { class: "failure" }, failure));
    const done = log.hasChildNodes() ? "Finished." : "Finished, printing nothing.";
    status.textContent = `${failure ? "" : done} ${remark}`.trim();
  };

  try {
    const stopped = new Promise<Prepared>((resolve) => {
      controller.signal.addEventListener("abort", () => resolve({ remark: "Stopped." }));
    });
    const { modules, remark } = await Promise.race([prepare(), stopped]);
    if (!modules) return finish(remark);
    const show = (text: string): void => log.append(`${text}\n`);
    finish(await runInSandbox(modules, show, controller.signal), remark);
  } catch (error) {
    panel.remove();
    const message = `Could not run this, as a download failed: ${messageOf(error)}.`;
    notify(pane, "run", message, ["Retry", () => runInPane(pane, prepare)]);
  }
}
