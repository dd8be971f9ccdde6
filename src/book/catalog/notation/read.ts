import { lineAt, lineStarts } from "../../../core/text.ts";
import { type Fail, failAt } from "../problem.ts";
import { findComments } from "./comments.ts";
import { type Directive, readDirective } from "./directives.ts";
import { POINTER_FORMS, refuseLookalike } from "./lookalikes.ts";
import { type Language, type Marker, MARKER_FORMS, parseMarker } from "./markers.ts";

/** A comment that points at the code above it. */
export interface Pointer {
  kind: "pin" | "completion" | "highlight";
  column: number;
  length: number;
  note: string;
}

export type Notation =
  Pointer | Directive | { kind: "cut" | "cut-after" | "cut-start" | "cut-end" | "prettier-ignore" };

/** A line of a file, with its notation apart from its code. */
export interface Line {
  /** Absent where the line holds notation alone. */
  code?: string;
  notation?: Notation;
  markers: Marker[];
}

export const isPointer = (notation?: Notation): notation is Pointer =>
  notation !== undefined && "column" in notation;

/** Finds the notation in a file's real comments, and refuses what only looks like it. */
export function readLines(language: Language, file: string, text: string): Line[] {
  const lines = text.split("\n").map((code): Line => ({ code, markers: [] }));
  const starts = lineStarts(text);
  let previous: Marker | undefined;

  for (const { start, text: comment } of findComments(language, text)) {
    const number = lineAt(text, start);
    const fail: Fail = failAt(file, number);
    const line = lines[number - 1];
    if (!line || comment.startsWith("/*")) {
      refuseLookalike(language, comment, fail);
      continue;
    }

    const before = text.slice(starts[number - 1], start);
    const [remark = "", ...markers] = comment.split(/(?:^|\s+)\/\/~/);
    for (const words of markers) {
      previous =
        parseMarker(language, words, number, previous) ??
        fail(`\`//~${words}\` is not a marker.`, MARKER_FORMS[language]);
      line.markers.push(previous);
    }
    if (markers.length > 0) line.code = (before + remark).trimEnd() || undefined;

    if (before.trim() === "") line.notation = readNotation(language, before + remark, fail);
    if (line.notation) line.code = undefined;
    else for (const piece of remark.split(/\s+(?=\/\/)/)) refuseLookalike(language, piece, fail);
  }
  return lines;
}

function readNotation(language: Language, line: string, fail: Fail): Notation | undefined {
  const words = line.trim().slice(2).trim();
  if (words === "prettier-ignore") return { kind: words };

  const [cut, which] = /^---cut(?:-before|-(after|start|end))?---$/.exec(words) ?? [];
  if (cut)
    return { kind: which ? (`cut-${which}` as "cut-after" | "cut-start" | "cut-end") : "cut" };

  const [, name, value = ""] = /^@(\w+)(?::\s*(.*))?$/.exec(words) ?? [];
  if (name) return readDirective(language, name, value, fail);

  const [, carets, note = ""] = /^(\^[?|]|\^+)(?:\s+(.*))?$/.exec(words) ?? [];
  if (!carets) return undefined;
  if (/(^|\s)\^[\^?|]|^\^|\s\^$|^[?|]$/.test(note) || (carets === "^" && /^[?|]/.test(note))) {
    fail(`\`${line.trim()}\` looks like notation, but is not.`, POINTER_FORMS);
  }
  const kind = carets === "^?" ? "pin" : carets === "^|" ? "completion" : "highlight";
  return {
    kind,
    column: line.indexOf("^"),
    length: kind === "highlight" ? carets.length : 1,
    note,
  };
}
