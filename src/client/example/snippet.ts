import type { Kit } from "../../core/kit.ts";
import { download } from "../download.ts";
import type { Session } from "../editor/session.ts";
import { dismiss, loadFeature, messageOf, notify } from "../notice.ts";
import { runInPane } from "../run/panel.ts";

/** `open` shows the editor without taking focus or starting the compiler. */
export type Action = "run" | "edit" | "check" | "open";

const sessions = new WeakMap<HTMLElement, Session>();

export async function perform(pane: HTMLElement, action: Action): Promise<void> {
  let kit: Kit;
  try {
    kit = JSON.parse(await download(pane.dataset.kit ?? "")) as Kit;
    dismiss(pane, "kit");
  } catch (error) {
    const message = `Could not download this example: ${messageOf(error)}.`;
    return notify(pane, "kit", message, ["Retry", () => perform(pane, action)]);
  }

  const { modules } = kit;
  if (action === "run" && modules && !sessions.has(pane) && pane.dataset.snippet !== "playground") {
    return runInPane(pane, () => Promise.resolve({ modules }));
  }

  const editor = await loadFeature(pane, "the editor", () => import("../editor/session.ts"));
  if (!editor) return;
  const session = sessions.get(pane) ?? editor.openSession(pane, kit);
  sessions.set(pane, session);
  if (action !== "open") await session[action]();
}
