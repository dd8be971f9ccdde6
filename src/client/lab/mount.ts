import { rust } from "@codemirror/lang-rust";
import { indentUnit } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { analyse } from "../../core/lab/analyse.ts";
import { addStyles, h } from "../dom.ts";
import { draftKeeper, resetButton } from "../editor/draft.ts";
import { createView } from "../editor/view.ts";
import { shareButton } from "../share/button.ts";
import { checksum, shareUrl } from "../share/link.ts";
import css from "./lab.css?inline";
import { armNumbers, showMarks } from "./marks.ts";
import { panel } from "./parts.ts";
import { drawPicture } from "./picture.ts";
import { createTracer } from "./tracer.ts";
import { drawTypeScript } from "./typescript.ts";
import { createVerdict } from "./verdict.ts";

/** Long enough that a half-typed word is not reported as a mistake. */
const PAUSE_MS = 200;

/** Fills the empty `host` with a match lab that starts from `source`, or from its draft `id`. */
export function mountLab(host: HTMLElement, id: string, source: string): void {
  const notices = h("div");
  const drafts = draftKeeper(notices, id, { code: source, version: checksum(source) });
  addStyles(css);
  const [editor, picture, typescript] = [h("div", { class: "lab-editor" }), h("div"), h("div")];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onEdit = EditorView.updateListener.of(({ docChanged }) => {
    if (!docChanged) return;
    drafts.keep(view.state.doc.toString());
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  });
  const view = createView({
    parent: editor,
    doc: drafts.initial,
    label: "Rust types and a match",
    extensions: [rust(), indentUnit.of("    "), armNumbers, onEdit],
  });
  drafts.follow(view);
  const verdict = createVerdict(view, refresh);
  const tracer = createTracer();
  const results = [
    h(
      "div",
      { class: "lab-values" },
      panel("picture", "Where each value goes", picture),
      tracer.element,
    ),
    panel("typescript", "The same in TypeScript", typescript),
  ];

  function refresh(): void {
    clearTimeout(timer);
    const analysis = analyse(view.state.doc.toString());
    showMarks(view, analysis);
    verdict.show(analysis);
    // Results for an earlier text would mislead. They keep their space, so the page holds still.
    for (const result of results)
      result.classList.toggle("lab-stale", analysis.verdict === "error");
    if (analysis.verdict === "error") return;
    picture.replaceChildren(...drawPicture(analysis.program, tracer.enter));
    tracer.show(analysis.program);
    typescript.replaceChildren(...drawTypeScript(analysis, view.state));
  }

  const reset = resetButton(notices, view, source);
  const share = shareButton(() => shareUrl("lab", view.state.doc.toString()));
  const actions = h("div", { class: "lab-actions" }, reset, share);
  const rustPanel = panel("rust", "Rust", actions, editor, notices, verdict.element);
  host.classList.add("lab-host", "not-content");
  host.append(h("div", { class: "lab-grid" }, rustPanel, ...results));
  refresh();
}
