import type { Kit } from "../../core/kit.ts";
import { download } from "../download.ts";
import type { Session } from "../editor/session.ts";
import { languageIn } from "../languages.ts";
import { dismiss, loadFeature, messageOf, notify } from "../notice.ts";
import { run } from "../run/actions.ts";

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

  if (action === "run" && !sessions.has(pane) && !pane.closest("[data-playground]")) {
    return run(pane, kit, () => kit.code);
  }

  const loaded = await loadFeature(pane, "the editor", () =>
    Promise.all([import("../editor/session.ts"), languageIn(pane).editor()]),
  );
  if (!loaded || !pane.isConnected) return;
  const [{ openSession }, { support }] = loaded;
  const session = sessions.get(pane) ?? openSession(pane, kit, support);
  sessions.set(pane, session);
  if (action !== "open") await session[action]();
}
