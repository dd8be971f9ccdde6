import { cached } from "../cache.ts";
import type { Annotated, Outcome } from "../analysis/model.ts";
import { lineAt, lineStarts } from "../../core/text.ts";
import { type Source, targetsOf } from "../catalog/source.ts";
import { PROJECT } from "../project.ts";
import { cachedTokens, type Grammar, highlightKey, type Token, tokensOf } from "./highlight.ts";
import { escapeHtml } from "./html.ts";
import { leftByLine, renderLanes, renderLegend } from "./narrowing.ts";
import {
  lineOf,
  renderCompletion,
  renderDiagnostic,
  renderFailure,
  renderPin,
  renderRemark,
} from "./notes.ts";
import { renderSpans } from "./spans.ts";
import { renderPopup, renderType, TypeTable } from "./type-table.ts";

export interface RenderContext {
  root: string;
  /** The site's base path, with a slash at each end. */
  base: string;
  types: TypeTable;
}

/** Set-up of more lines than this comes plain, and its colours and types only when it is shown. */
const MOST_SETUP_LINES = 15;

export const defersSetup = ({ lines }: Source): boolean =>
  lines.filter(({ hidden }) => hidden).length > MOST_SETUP_LINES;

interface Colours {
  tokens: Token[];
  popups: string[];
  pins: string[];
}

/** Most of the work of rendering, and all that is cached. */
export function colour(root: string, { source, hovers, pins }: Annotated): Colours {
  const { language } = source;
  const types = cached(root, [highlightKey(), language, hovers, pins], () => ({
    popups: hovers.map((hover) => renderPopup(language, hover)),
    pins: pins.map(({ type }) => renderType(language, type)),
  }));
  return { tokens: tokensOf(root, source), ...types };
}

/** Draws a line of the code. A type joins the table only when a line that has it is drawn. */
function lineRenderer(
  annotated: Annotated,
  { tokens, popups }: Colours,
  types: TypeTable,
): (index: number) => string {
  const { source, hovers, pins, diagnostics, completions = [] } = annotated;
  const { code } = source;
  const starts = lineStarts(code);
  const highlights = targetsOf(source, "highlight");
  const marks = [
    ...completions.map(({ start }) => ({ start: start - 1, length: 1, style: "caret" })),
    ...pins.map((pin) => ({ ...pin, style: "pinned" })),
    ...diagnostics.map(({ start, length, level }) => ({
      // A missing token has no length, so underline what stands before it.
      ...(length > 0 ? { start, length } : { start: start - 1, length: 1 }),
      style: `under-${level}`,
    })),
  ];
  return (index) => {
    const [from = 0, next = 0] = starts.slice(index, index + 2);
    const indent = /^ */.exec(code.slice(from, next))?.[0] ?? "";
    const names = hovers.flatMap((hover, n) =>
      from <= hover.start && hover.start < next
        ? { ...hover, id: types.idOf(popups[n] ?? "") }
        : [],
    );
    return `${indent}${renderSpans(code, from + indent.length, next - 1, { tokens, names, highlights, marks })}\n`;
  };
}

/** What "Show set-up" fetches where it was deferred: each hidden line, and the types that they use. */
export function renderSetup(
  root: string,
  annotated: Annotated,
): { lines: string[]; types: string[] } {
  const types = new TypeTable();
  const render = lineRenderer(annotated, colour(root, annotated), types);
  const lines = annotated.source.lines.flatMap(({ hidden, filename }, index) =>
    hidden && !filename ? render(index) : [],
  );
  return { lines, types: types.popups };
}

/** The inside of a `<code>` element: a block a line, each followed by its notes. */
export function renderCode(
  annotated: Annotated & { outcome?: Outcome },
  { root, base, types }: RenderContext,
): string {
  const { source, pins, diagnostics, completions = [], outcome, narrowing } = annotated;
  const { code, lines } = source;
  const highlights = targetsOf(source, "highlight");
  const colours = colour(root, annotated);
  const render = lineRenderer(annotated, colours, types);

  const starts = lineStarts(code);
  const notes = lines.map(() => "");
  const note = (line: number, html: string): void => {
    notes[line - 1] += html;
  };
  const under = (start: number, render: (column: number) => string): void => {
    const line = lineAt(code, start);
    note(line, render(start - (starts[line - 1] ?? 0)));
  };
  for (const { start, note: words } of highlights) {
    if (words) under(start, (column) => renderRemark(words, column));
  }
  pins.forEach(({ start, type }, index) =>
    under(start, (column) => renderPin(colours.pins[index] ?? "", type, column)),
  );
  for (const found of completions) under(found.start, (column) => renderCompletion(found, column));
  for (const found of diagnostics) note(lineOf(code, found), renderDiagnostic(code, found, base));
  if (outcome && "message" in outcome) {
    note(outcome.line ?? lines.length, renderFailure(outcome.kind, outcome.message));
  }

  const isDeferred = defersSetup(source);
  const left = narrowing && leftByLine(code, narrowing);
  const [firstDrawn] = left?.keys() ?? [];

  return lines
    .map(({ hidden, filename }, index) => {
      const classes = `line${hidden ? " setup" : ""}`;
      if (filename)
        return `<span class="${classes} file">${escapeHtml(filename)}\n</span>${notes[index]}`;
      const html =
        hidden && isDeferred
          ? escapeHtml(code.slice(starts[index], starts[index + 1]))
          : render(index);
      const legend = narrowing && index + 1 === firstDrawn ? renderLegend(narrowing) : "";
      const lanes = narrowing ? renderLanes(narrowing, left?.get(index + 1)) : "";
      return `${legend}<span class="${classes}">${lanes}${html}</span>${notes[index]}`;
    })
    .join("");
}

/** Colours alone, for code that has no types to show. */
export function renderPlain(grammar: Grammar, code: string): string {
  return renderSpans(code, 0, code.length, { tokens: cachedTokens(PROJECT, grammar, code) });
}
