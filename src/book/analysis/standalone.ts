import type TS from "typescript";
import { ENTRY, type Files, resolveImport } from "../../core/typescript/program.ts";
import { reachable } from "../../core/typescript/reachable.ts";
import { cached } from "../cache.ts";
import { compiler } from "../project.ts";
import { environmentKey } from "./environment.ts";

/**
 * The program as one file, which is what Copy needs: each named import from a file of the project
 * is replaced by the declarations that it brings in.
 */
export function standalone(root: string, files: Files): string {
  return cached(root, ["standalone", environmentKey(), files], () => inline(files));
}

function inline(files: Files): string {
  const ts = compiler();
  const written = new Set<string>();

  const expand = (path: string, names?: string[]): string => {
    const file = ts.createSourceFile(path, files[path] ?? "", ts.ScriptTarget.Latest, true);
    const needed = new Set(names ? reachable(ts, file, names) : file.statements);
    const pieces = file.statements.map((statement) => {
      if (ts.isImportDeclaration(statement)) return expandImport(path, statement);
      const key = `${path}:${statement.pos}`;
      if (!needed.has(statement) || written.has(key)) return "";
      written.add(key);
      const text = statement.getFullText();
      return statement.pos === 0 ? `\n${text}` : text;
    });
    return pieces.join("") + (names ? "" : file.endOfFileToken.getFullText());
  };

  const expandImport = (importer: string, statement: TS.ImportDeclaration): string => {
    const target = resolveImport(importer, (statement.moduleSpecifier as TS.StringLiteral).text);
    const bindings = statement.importClause?.namedBindings;
    const plain = bindings && ts.isNamedImports(bindings) ? bindings.elements : undefined;
    if (!(target in files) || !plain || plain.some(({ propertyName }) => propertyName)) {
      return `\n${statement.getText()}`;
    }
    return expand(
      target,
      plain.map(({ name }) => name.text),
    );
  };

  return expand(ENTRY).trimStart();
}
