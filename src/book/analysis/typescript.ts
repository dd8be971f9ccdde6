import { realFile } from "../catalog/imports.ts";
import { refuse } from "../catalog/problem.ts";
import type { Source } from "../catalog/source.ts";
import {
  ENTRY,
  type Files,
  importsOf,
  type Program,
  resolveImport,
} from "../../core/typescript/program.ts";
import { cached } from "../cache.ts";
import { environmentKey } from "./environment.ts";
import type { Annotated } from "./model.ts";
import { resolvePins } from "./pins.ts";
import { runTwoslash } from "./twoslash.ts";

export function annotateTypeScript(root: string, source: Source, program: Program): Annotated {
  const { hovers, diagnostics, elsewhere } = cached(
    root,
    ["twoslash", environmentKey(), program],
    () => runTwoslash(program),
  );
  const folder = source.file.slice(0, source.file.lastIndexOf("/"));
  refuse(
    elsewhere.map(({ path, line, code, message }) => ({
      file: realFile(folder, path) ?? path,
      line,
      what: `${code}: ${message}`,
      mend: `Fix it. Only ${source.file} may show an error.`,
    })),
  );
  return { source, hovers, diagnostics, pins: resolvePins(source, hovers) };
}

/** For a file that stands alone, such as an exercise's starter. It may have errors. */
export function annotateSnippet(root: string, source: Source, library: Files): Annotated {
  const imported = importsOf(source.code).map((specifier) => resolveImport(ENTRY, specifier));
  const files = Object.entries(library).filter(([path]) => imported.includes(path));
  const program = { files: { [ENTRY]: source.code, ...Object.fromEntries(files) }, flags: {} };
  return annotateTypeScript(root, source, program);
}
