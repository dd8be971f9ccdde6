import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { CompileError } from "../../core/typescript/service.ts";
import { h } from "../dom.ts";

const MOST_LISTED = 8;

/**
 * Underlines `errors`, and writes them into `list`, where touch and screen readers can reach them.
 * `shift` is the length of the hidden set-up, so lines are counted as the reader sees them.
 */
export function showErrors(
  view: EditorView,
  list: HTMLElement,
  errors: CompileError[],
  shift: number,
): void {
  const { doc } = view.state;
  const clamp = (offset: number): number => Math.max(0, Math.min(offset - shift, doc.length));
  const placed = errors.map((error) => {
    const hidden = error.start < shift || (error.start - shift > doc.length && error.length > 0);
    return { ...error, hidden, from: clamp(error.start), to: clamp(error.start + error.length) };
  });

  const underlines = placed
    .filter(({ hidden }) => !hidden)
    .map(({ from, to, code, message }) => ({
      from,
      to,
      message: `${code}: ${message}`,
      severity: "error" as const,
    }));
  view.dispatch(setDiagnostics(view.state, underlines));

  const items = placed.slice(0, MOST_LISTED).map(({ hidden, from, code, message }) => {
    const place = hidden ? "In the set-up" : `Line ${doc.lineAt(from).number}`;
    return h("li", {}, h("b", {}, `${place}, ${code}:`), ` ${message}`);
  });
  const more = placed.length - items.length;
  list.replaceChildren(...items, ...(more > 0 ? [h("li", {}, `And ${more} more.`)] : []));
}

/** Puts the state of the reader's code in place of the recorded outcome. */
export function showStatus(pane: HTMLElement, compiles: boolean | undefined): void {
  const tab = document.querySelector(`[aria-controls="${pane.id}"]`);
  for (const holder of [pane, tab]) {
    const status = holder?.querySelector<HTMLElement>(".status");
    if (!status) continue;
    status.dataset.outcome = compiles === undefined ? "draft" : compiles ? "runs" : "rejected";
    status.textContent =
      compiles === undefined ? "your draft" : compiles ? "compiles" : "does not compile";
  }
}
