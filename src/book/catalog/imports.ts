import { existsSync } from "node:fs";
import { join } from "node:path";
import { lineAt } from "../../core/text.ts";
import { nameOf, unfold, type Unfolded } from "../../core/typescript/listing.ts";
import {
  ENTRY,
  type Files,
  FOLDER,
  importsOf,
  resolveImport,
} from "../../core/typescript/program.ts";
import { compiler } from "../project.ts";
import { listFiles, readText } from "./files.ts";
import { type Fail, failAt } from "./problem.ts";
import { fileLineAt, type Source } from "./source.ts";
import { checkImported } from "./unchecked.ts";

/** The real file behind a virtual path. A program sees its own folder and `examples/lib` only. */
export function realFile(folder: string, path: string): string | undefined {
  if (path.startsWith(`${FOLDER}/`)) return folder + path.slice(FOLDER.length);
  return path.startsWith("/lib/") ? `examples${path}` : undefined;
}

function readImported(root: string, file: string): string | undefined {
  const text = readText(root, file);
  if (text !== undefined) checkImported(file, text);
  return text;
}

/** The bundler's rules, which the type checker follows, find such a file. Node does not. */
export function refuseMissingExtension(
  code: string,
  importer: string,
  exists: (path: string) => boolean,
  failFor: (offset: number) => Fail,
): void {
  const mended = (specifier: string): string | undefined =>
    [`${specifier.replace(/\.js$/, "")}.ts`, `${specifier.replace(/\/$/, "")}/index.ts`].find(
      (candidate) => specifier.startsWith(".") && exists(resolveImport(importer, candidate)),
    );
  if (!importsOf(code).some(mended)) return;
  for (const { fileName, pos } of compiler().preProcessFile(code).importedFiles) {
    const right = mended(fileName);
    if (right) failFor(pos)(`imports "${fileName}", without its \`.ts\`.`, `Add .ts: "${right}".`);
  }
}

/** The program of an example's main.ts: its own files, and every file that those reach. */
export function programOf(root: string, folder: string, main: Source): Unfolded {
  const program = unfold(compiler(), { code: main.code, files: {}, flags: main.flags });
  const onDisk = (path: string): boolean => {
    const file = realFile(folder, path);
    return file !== undefined && existsSync(join(root, file));
  };
  for (const part of program.parts) {
    const twice = program.parts.find(({ path }) => path === part.path) !== part;
    if (!twice && (part.path === ENTRY || !onDisk(part.path))) continue;
    const fail = failAt(main.file, fileLineAt(main, part.start));
    fail(`there is already a file called ${nameOf(part)}.`, "Give this one another name.");
  }

  const files = new Map(Object.entries(program.files));
  for (const [importer, code] of files) {
    const part = program.parts.find(({ path }) => path === importer);
    refuseMissingExtension(
      code,
      importer,
      (path) => files.has(path) || onDisk(path),
      (offset) =>
        part
          ? failAt(main.file, fileLineAt(main, part.start + offset))
          : failAt(realFile(folder, importer) ?? importer, lineAt(code, offset)),
    );
    for (const specifier of importsOf(code)) {
      const path = resolveImport(importer, specifier);
      const file = path.endsWith(".ts") && !files.has(path) && realFile(folder, path);
      const text = file ? readImported(root, file) : undefined;
      if (text !== undefined) files.set(path, text);
    }
  }
  return { ...program, files: Object.fromEntries(files) };
}

/** The TypeScript in `examples/lib`, by virtual path. */
export function loadLibrary(root: string): Files {
  const names = listFiles(root, "examples/lib").filter((name) => name.endsWith(".ts"));
  return Object.fromEntries(
    names.map((name) => [`/lib/${name}`, readImported(root, `examples/lib/${name}`) ?? ""]),
  );
}
