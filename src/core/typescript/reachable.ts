import type TS from "typescript";
import type { Compiler } from "./options.ts";

export function descendants(node: TS.Node): TS.Node[] {
  const found: TS.Node[] = [];
  const visit = (child: TS.Node): void => {
    found.push(child);
    child.forEachChild(visit);
  };
  node.forEachChild(visit);
  return found;
}

function declaredNames(ts: Compiler, statement: TS.Statement): string[] {
  const declarations = ts.isVariableStatement(statement)
    ? [...statement.declarationList.declarations]
    : [statement as TS.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

/** In `item.artist` or `{ artist: string }`, `artist` does not mention a function of that name. */
export function namesAProperty(ts: Compiler, name: TS.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  const hasProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return hasProperty && parent.name === name;
}

/** The top-level statements that declare `names`, and all that those mention, in source order. */
export function reachable(ts: Compiler, file: TS.SourceFile, names: string[]): TS.Statement[] {
  const wanted = new Set(names);
  const found = new Set<TS.Statement>();
  for (const name of wanted) {
    for (const statement of file.statements) {
      if (!declaredNames(ts, statement).includes(name)) continue;
      found.add(statement);
      for (const used of descendants(statement).filter(ts.isIdentifier)) {
        if (!namesAProperty(ts, used)) wanted.add(used.text);
      }
    }
  }
  return file.statements.filter((statement) => found.has(statement));
}
