/** What the lab draws inside the editor: squiggles, and each arm's number. */
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Analysis } from "../../core/lab/analyse.ts";
import { findings } from "../../core/lab/findings.ts";
import { armClass } from "./parts.ts";

const setNumbers = StateEffect.define<DecorationSet>();

export const armNumbers = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (numbers, { effects, changes }) =>
    effects.find((effect) => effect.is(setNumbers))?.value ?? numbers.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function showMarks(view: EditorView, analysis: Analysis): void {
  const diagnostics = findings(analysis).map(({ span, severity, message }): Diagnostic => {
    return { ...span, severity, message: message.replaceAll("`", "") };
  });
  if (analysis.verdict === "missing") {
    const message = `Not covered: ${analysis.missing.join(", ")}`;
    diagnostics.push({ ...analysis.program.head, severity: "error", message });
  }
  const arms = analysis.verdict === "error" ? [] : analysis.program.arms;
  // The stylesheet draws the number, which keeps it out of the text that a reader copies.
  const numbers = arms.map(({ span }, arm) => {
    const attributes = { "data-arm": String(arm + 1) };
    return Decoration.mark({ class: armClass(arm), attributes }).range(span.from, span.from + 1);
  });
  view.dispatch(setDiagnostics(view.state, diagnostics), {
    effects: setNumbers.of(Decoration.set(numbers)),
  });
}
