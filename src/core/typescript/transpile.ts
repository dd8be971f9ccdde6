import type { Compiler } from "./options.ts";
import { ENTRY, type Files, importsOf, resolveImport } from "./program.ts";

/** CommonJS for the entry and then for each of `files` that it reaches, ready for `link`. */
export function transpile(ts: Compiler, files: Files, entry: string = ENTRY): Files {
  const modules: Files = {};
  const add = (path: string): void => {
    const source = files[path];
    if (source === undefined || path in modules || path.endsWith(".d.ts")) return;
    modules[path] = ts.transpileModule(source, {
      fileName: path,
      compilerOptions: {
        target: ts.ScriptTarget.ESNext,
        module: ts.ModuleKind.CommonJS,
        moduleDetection: ts.ModuleDetectionKind.Force,
        removeComments: true,
      },
    }).outputText;
    for (const specifier of importsOf(source)) add(resolveImport(path, specifier));
  };
  add(entry);
  return modules;
}
