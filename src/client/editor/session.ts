import { javascript } from "@codemirror/lang-javascript";
import { EditorView, keymap } from "@codemirror/view";
import { type Kit, listingOf } from "../../core/kit.ts";
import { find, h } from "../dom.ts";
import { editedText } from "../example/copy.ts";
import { shareButton } from "../share/button.ts";
import { shareUrl } from "../share/link.ts";
import { checkInPane, runEdited } from "./actions.ts";
import { completions, typeHovers, type Workspace } from "../typescript/assist.ts";
import { connectFor } from "./connection.ts";
import { draftKeeper, resetButton } from "./draft.ts";
import { showErrors, showStatus } from "./errors.ts";
import { playgroundStart } from "./playground.ts";
import { createView } from "./view.ts";

export type Session = Record<"edit" | "run" | "check", () => Promise<void>>;

/** The pause in typing after which the code is checked. */
const PAUSE_MS = 40;

/** Turns a pane's code into an editor. The compiler loads once the reader does something in it. */
export function openSession(pane: HTMLElement, original: Kit): Session {
  const { snippet = "" } = pane.dataset;
  const isPlayground = snippet === "playground";
  const { id, kit } = isPlayground
    ? playgroundStart(pane, original)
    : { id: snippet, kit: original };
  const drafts = draftKeeper(pane, id, kit);
  const text = (): string => view.state.doc.toString();

  const workspace: Workspace = {
    shift: kit.before.length,
    programFor: (code) => listingOf(kit, code),
    connect: () => connectFor(pane, text(), lint),
  };

  let timer: number | undefined;
  async function lint(): Promise<void> {
    const connection = await workspace.connect();
    const code = text();
    const errors = await connection?.compiler.errors(workspace.programFor(code));
    if (!errors || code !== text()) return;
    showErrors(view, list, errors, workspace.shift);
    showStatus(pane, errors.length === 0);
    const emitted = pane.querySelector(".emitted code");
    if (!emitted || !connection) return;
    const { shift } = workspace;
    const listing = workspace.programFor(code);
    emitted.textContent = await connection.compiler.emitted(listing, shift, shift + code.length);
  }

  const session: Session = {
    edit: async () => view.focus(),
    run: () => runEdited(pane, kit, text(), workspace),
    check: () => checkInPane(pane, id, kit, text(), workspace),
  };

  const onUpdate = EditorView.updateListener.of(({ docChanged, focusChanged }) => {
    if (docChanged) drafts.keep(text());
    if (!docChanged && !(focusChanged && view.hasFocus)) return;
    clearTimeout(timer);
    timer = window.setTimeout(lint, PAUSE_MS);
  });
  const submit = (): boolean => {
    if (!kit.noRun) void (kit.task ? session.check() : session.run());
    return true;
  };

  const host = h("div", { class: "editor" });
  const list = h("ul", { class: "editor-errors", "aria-live": "polite" });
  find(pane, "pre.code").after(host, list);
  pane.classList.add("editing");
  const view = createView({
    parent: host,
    doc: drafts.initial,
    label: "TypeScript editor",
    extensions: [
      keymap.of(["Ctrl-Enter", "Meta-Enter"].map((key) => ({ key, run: submit }))),
      javascript({ typescript: true }),
      typeHovers(workspace),
      completions(workspace),
      onUpdate,
    ],
  });
  drafts.follow(view);
  editedText.set(pane, () => `${kit.before}${text()}\n${kit.after}`);

  const reset = resetButton(pane, view, kit.code);
  reset.classList.add("spoiler");
  const actions = find(pane, ".actions");
  actions.querySelector('[data-action="run"]')?.removeAttribute("hidden");
  actions.querySelector('[data-action="edit"], [data-action="copy"]')?.after(reset);
  if (isPlayground) {
    actions.append(shareButton(() => shareUrl("playground", text())));
    void lint();
  } else if (drafts.initial !== kit.code) {
    showStatus(pane, undefined);
  }
  return session;
}
