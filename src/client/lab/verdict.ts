import type { EditorView } from "@codemirror/view";
import type { Analysis, Report } from "../../core/lab/analyse.ts";
import { addArms } from "../../core/lab/edit.ts";
import { findings, headline, type Finding } from "../../core/lab/findings.ts";
import { button, h, withCode } from "../dom.ts";
import { note } from "./parts.ts";

export interface VerdictPanel {
  element: HTMLElement;
  show: (analysis: Analysis) => void;
}

/** `refresh` brings the whole lab up to date with the editor at once. */
export function createVerdict(view: EditorView, refresh: () => void): VerdictPanel {
  const status = h("p", { class: "lab-status", role: "status", tabindex: -1 });
  const details = h("div", { class: "lab-details" });

  function add({ program }: Report, patterns: string[]): void {
    // Offsets from before the latest keystroke would put the arm in the wrong place.
    if (program.source === view.state.doc.toString()) {
      view.dispatch({ changes: addArms(program, patterns), userEvent: "input" });
    }
    refresh();
    // The button that had the focus is gone. The editor would raise a phone's keyboard.
    (details.querySelector<HTMLElement>(".lab-missing button") ?? status).focus();
  }

  function suggestions(report: Report): HTMLElement[] {
    const { missing, abridged, program } = report;
    const buttons = missing.map((pattern) => {
      const control = button("", () => add(report, [pattern]));
      control.setAttribute("aria-label", `Add an arm for ${pattern}`);
      control.append("+", h("code", {}, pattern));
      return control;
    });
    if (missing.length > 1) buttons.push(button("Add all", () => add(report, missing)));
    const notes = [
      abridged && "The last pattern stands for all those that are not listed.",
      program.arms.some(({ guard }) => guard) && "An arm with a guard counts for nothing here.",
    ].filter((text) => text !== false);
    return [h("div", { class: "lab-missing" }, ...buttons), ...notes.map((text) => note(text))];
  }

  function describe({ span, message, severity }: Finding): HTMLElement {
    const jump = button(`Line ${view.state.doc.lineAt(span.from).number}`, () => {
      const clamp = (offset: number): number => Math.min(offset, view.state.doc.length);
      const selection = { anchor: clamp(span.from), head: clamp(span.to) };
      view.dispatch({ selection, scrollIntoView: true });
      view.focus();
    });
    return h("p", { class: `lab-finding ${severity}` }, jump, h("span", {}, ...withCode(message)));
  }

  function show(analysis: Analysis): void {
    const text = headline(analysis);
    // Setting the same text again would announce it after every keystroke.
    if (status.textContent !== text) status.textContent = text;
    status.dataset.verdict = analysis.verdict;
    const missing = analysis.verdict === "missing" ? suggestions(analysis) : [];
    details.replaceChildren(...missing, ...findings(analysis).map(describe));
  }

  return { element: h("div", { class: "lab-verdict" }, status, details), show };
}
