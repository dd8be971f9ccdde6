import { cached } from "../cache.ts";
import type { Annotated, Outcome } from "../analysis/model.ts";
import { once } from "../../core/once.ts";
import { lineAt, lineStarts } from "../../core/text.ts";
import { versionOf } from "../project.ts";
import { highlight } from "./highlight.ts";
import { lineOf, renderDiagnostic, renderFailure, renderPin } from "./notes.ts";
import { renderSpans } from "./spans.ts";
import { renderPopup, renderType, type TypeTable } from "./type-table.ts";

export interface RenderContext {
  root: string;
  /** The site's base path, with a slash at each end. */
  base: string;
  types: TypeTable;
}

const shikiVersion = once(() => versionOf("shiki"));

/** The inside of a `<code>` element: a block a line, each followed by its notes. */
export function renderCode(
  { source, hovers, pins, diagnostics, outcome }: Annotated & { outcome?: Outcome },
  { root, base, types }: RenderContext,
): string {
  const { language, code, lines } = source;
  const coloured = cached(root, ["shiki", shikiVersion(), language, code, hovers, pins], () => ({
    tokens: highlight(language, code),
    popups: hovers.map((hover) => renderPopup(language, hover)),
    pins: pins.map(({ type }) => renderType(language, type)),
  }));
  const decorations = {
    tokens: coloured.tokens,
    names: hovers.map((hover, index) => ({
      ...hover,
      id: types.idOf(coloured.popups[index] ?? ""),
    })),
    marks: [
      ...pins.map((pin) => ({ ...pin, style: "pinned" })),
      ...diagnostics.map(({ start, length, level }) => ({
        // A missing token has no length, so underline what stands before it.
        ...(length > 0 ? { start, length } : { start: start - 1, length: 1 }),
        style: `under-${level}`,
      })),
    ],
  };

  const starts = lineStarts(code);
  const notes = lines.map(() => "");
  const note = (line: number, html: string): void => {
    notes[line - 1] += html;
  };
  pins.forEach(({ start, type }, index) => {
    const line = lineAt(code, start);
    note(line, renderPin(coloured.pins[index] ?? "", type, start - (starts[line - 1] ?? 0)));
  });
  for (const found of diagnostics) note(lineOf(code, found), renderDiagnostic(code, found, base));
  if (outcome && "message" in outcome) {
    note(outcome.line ?? lines.length, renderFailure(outcome.kind, outcome.message));
  }

  return lines
    .map(({ hidden }, index) => {
      const [from = 0, next = 0] = starts.slice(index, index + 2);
      const indent = /^ */.exec(code.slice(from, next))?.[0] ?? "";
      const html = renderSpans(code, from + indent.length, next - 1, decorations);
      return `<span class="line${hidden ? " setup" : ""}">${indent}${html}\n</span>${notes[index]}`;
    })
    .join("");
}
