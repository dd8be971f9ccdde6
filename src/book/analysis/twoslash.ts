import type * as Twoslash from "twoslash/core";
import type TS from "typescript";
import { compilerOptions } from "../../core/typescript/options.ts";
import { ENTRY, GLOBALS, type Program } from "../../core/typescript/program.ts";
import { lineAt, readableDocs } from "../../core/text.ts";
import { compiler, requireLazily } from "../project.ts";
import { environmentFiles, environmentKey } from "./environment.ts";
import type { Diagnostic, Hover } from "./model.ts";

export interface TypeScriptFindings {
  hovers: Hover[];
  diagnostics: Diagnostic[];
  /** Errors in the files that the entry imports. */
  elsewhere: { path: string; line: number; code: string; message: string }[];
}

let shared: { key: string; twoslasher: Twoslash.TwoslashInstance } | undefined;

function twoslasher(): Twoslash.TwoslashInstance {
  const key = environmentKey();
  if (shared?.key === key) return shared.twoslasher;
  const ts = compiler();
  const { createTwoslasher } = requireLazily("twoslash/core") as typeof Twoslash;
  const environment = environmentFiles();
  // Twoslash asks for the type of identifiers only. Readers want `this` and `#field` too.
  const isName = (node: TS.Node): node is TS.Identifier =>
    ts.isMemberName(node) || node.kind === ts.SyntaxKind.ThisKeyword;
  shared = {
    key,
    twoslasher: createTwoslasher({
      tsModule: { ...ts, isIdentifier: isName },
      vfsRoot: "/",
      fsMap: new Map(Object.entries(environment)),
      extraFiles: { [GLOBALS.slice(1)]: environment[GLOBALS] ?? "" },
      shouldGetHoverInfo: (_name, _start, filename) => `/${filename}` === ENTRY,
      // Twoslash's own validation lets a declared error be absent. Ours is in declarations.ts.
      handbookOptions: { noErrorValidation: true, keepNotations: true },
    }),
  };
  return shared.twoslasher;
}

export function runTwoslash({ files, flags }: Program): TypeScriptFindings {
  const starts = new Map<string, number>();
  let joined = "";
  for (const [path, text] of Object.entries(files)) {
    joined += `// @filename: ${path.slice(1)}\n`;
    starts.set(path, joined.length);
    joined += text;
  }
  const result = twoslasher()(joined, "ts", {
    compilerOptions: compilerOptions(compiler(), flags),
  });

  const errors = result.errors.map(({ filename, start, length, code, text }) => ({
    path: `/${filename}`,
    start: start - (starts.get(`/${filename}`) ?? 0),
    length,
    code: `TS${code}`,
    message: text,
  }));
  return {
    hovers: result.hovers.map(({ start, length, text, docs }) => ({
      start: start - (starts.get(ENTRY) ?? 0),
      length,
      type: text,
      docs: docs && readableDocs(docs),
    })),
    diagnostics: errors
      .filter(({ path }) => path === ENTRY)
      .map(({ start, length, code, message }) => ({
        level: "error",
        start,
        length,
        code,
        message,
      })),
    elsewhere: errors
      .filter(({ path }) => path !== ENTRY)
      .map((error) => ({ ...error, line: lineAt(files[error.path] ?? "", error.start) })),
  };
}
