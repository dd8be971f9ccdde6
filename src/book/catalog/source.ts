import { KNOWN_FLAGS } from "../../core/typescript/options.ts";
import type { Flags } from "../../core/typescript/program.ts";
import { lineAt } from "../../core/text.ts";
import { didYouMean } from "./files.ts";
import { type Language, type Marker, MARKER_FORMS, parseMarker } from "./markers.ts";
import { AuthoringError } from "./problem.ts";

/** A program's file with its notation taken apart from its code. */
export interface Source {
  language: Language;
  file: string;
  /** The file's text, notation included. */
  text: string;
  /** The whole program without notation. Compilers see this, and every offset refers to it. */
  code: string;
  /** For each line of `code`: its line in the file, and whether it is hidden set-up. */
  lines: { inFile: number; hidden: boolean }[];
  /** Each `// ^?`: the offset it points at, and its own line in the file. */
  pins: { offset: number; line: number }[];
  markers: Marker[];
  /** The codes after `// @errors:`. */
  errors: { codes: string[]; line?: number };
  flags: Flags;
  /** The types named by `// @layout:`. */
  layouts: string[];
}

/** The line of the file that holds `offset` of its code. */
export function fileLineAt(source: Source, offset: number): number {
  return source.lines[lineAt(source.code, offset) - 1]?.inFile ?? source.lines.length;
}

export function isHiddenAt(source: Source, offset: number): boolean {
  return source.lines[lineAt(source.code, offset) - 1]?.hidden ?? false;
}

export function parseSource(language: Language, file: string, text: string): Source {
  const source: Source = {
    language,
    file,
    text,
    code: "",
    lines: [],
    pins: [],
    markers: [],
    errors: { codes: [] },
    flags: {},
    layouts: [],
  };
  let cutOpenedAt: number | undefined;
  let cutToEnd = false;
  let lastLine = { start: 0, length: 0 };

  for (const [index, raw] of text.trimEnd().split("\n").entries()) {
    const line = index + 1;
    const fail = (what: string, mend: string): never => {
      throw new AuthoringError({ file, line, what, mend });
    };

    const [content = "", ...markers] = raw.split(/\s*\/\/~/);
    for (const words of markers) {
      source.markers.push(
        parseMarker(language, words, line, source.markers.at(-1)) ??
          fail(`\`//~${words}\` is not a marker.`, MARKER_FORMS[language]),
      );
    }

    const comment = /^\s*\/\/\s*(.*)$/.exec(content)?.[1] ?? "";
    if ((markers.length > 0 && content === "") || comment === "prettier-ignore") continue;
    if (/^\^\?/.test(comment)) {
      const column = content.indexOf("^");
      if (column >= lastLine.length) fail("`^?` points at nothing.", "Put the ^ under a name.");
      source.pins.push({ offset: lastLine.start + column, line });
    } else if (/^@\w+(:|$)/.test(comment)) {
      readDirective(source, comment, line, fail);
    } else if (/^---cut(-before)?---$/.test(comment)) {
      for (const earlier of source.lines) earlier.hidden = true;
    } else if (comment === "---cut-after---") {
      cutToEnd = true;
    } else if (comment === "---cut-start---") {
      cutOpenedAt = line;
    } else if (comment === "---cut-end---" && cutOpenedAt) {
      cutOpenedAt = undefined;
    } else if (/^-+ ?cut/.test(comment)) {
      fail("this is not a cut.", "Write ---cut---, ---cut-after--- or a cut-start and cut-end.");
    } else if (content !== "" || source.lines.length > 0) {
      lastLine = { start: source.code.length, length: content.length };
      source.code += `${content}\n`;
      source.lines.push({ inFile: line, hidden: cutToEnd || cutOpenedAt !== undefined });
    }
  }

  if (cutOpenedAt) {
    const mend = "Close it with `// ---cut-end---`.";
    throw new AuthoringError({ file, line: cutOpenedAt, what: "this cut never ends.", mend });
  }
  if (source.lines.every(({ hidden }) => hidden)) {
    const mend = "Write the program, below any `// ---cut---`.";
    throw new AuthoringError({ file, what: "has no code to show.", mend });
  }
  return source;
}

function readDirective(
  source: Source,
  comment: string,
  line: number,
  fail: (what: string, mend: string) => never,
): void {
  const [, name = "", value = ""] = /^@(\w+):?\s*(.*)$/.exec(comment) ?? [];
  const known = { ts: ["errors", ...KNOWN_FLAGS], rust: ["layout"], c: [] }[source.language];
  if (!(known as string[]).includes(name)) {
    fail(`\`@${name}\` means nothing here.`, `${didYouMean(name, known)}See docs/examples.md.`);
  }
  if (name === "layout") {
    source.layouts.push(value);
  } else if (name === "errors") {
    if (!/^\d+([ ,]+\d+)*$/.test(value)) fail("these are not codes.", "Write `// @errors: 2322`.");
    source.errors.codes.push(...value.split(/[ ,]+/).map((code) => `TS${code}`));
    source.errors.line = line;
  } else {
    if (!/^(true|false)?$/.test(value)) fail(`"${value}" is not a switch.`, "Write true or false.");
    source.flags[name] = value !== "false";
  }
}
