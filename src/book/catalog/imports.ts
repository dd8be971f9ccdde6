import { type Files, FOLDER, importsOf, resolveImport } from "../../core/typescript/program.ts";
import { listFiles, readText } from "./files.ts";

/** The real file behind a virtual path. A program sees its own folder and `examples/lib` only. */
export function realFile(folder: string, path: string): string | undefined {
  if (path.startsWith(`${FOLDER}/`)) return folder + path.slice(FOLDER.length);
  return path.startsWith("/lib/") ? `examples${path}` : undefined;
}

/** `start`, and every file that it imports directly or through others. */
export function withImports(root: string, folder: string, start: Files): Files {
  const files = new Map(Object.entries(start));
  for (const [importer, source] of files) {
    for (const specifier of importsOf(source)) {
      const path = resolveImport(importer, specifier);
      const file = path.endsWith(".ts") && !files.has(path) && realFile(folder, path);
      const text = file ? readText(root, file) : undefined;
      if (text !== undefined) files.set(path, text);
    }
  }
  return Object.fromEntries(files);
}

/** All of `examples/lib`, by virtual path. */
export function loadLibrary(root: string): Files {
  const names = listFiles(root, "examples/lib");
  return Object.fromEntries(
    names.map((name) => [`/lib/${name}`, readText(root, `examples/lib/${name}`) ?? ""]),
  );
}
