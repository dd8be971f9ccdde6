import type TS from "typescript";
import { descendants } from "../../typescript/reachable.ts";
import type { Service } from "../../typescript/service.ts";
import { lineAt } from "../../text.ts";

/** Words for the first place where the loaded file silences the checker, if there is one. */
export function findEscape(
  { ts, language }: Service,
  path: string,
  allowAssertions: boolean,
): string | undefined {
  const program = language.getProgram();
  const file = program?.getSourceFile(path);
  if (!program || !file) throw new Error(`${path} is not loaded`);
  const checker = program.getTypeChecker();
  const isAny = (type: TS.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

  /** An assertion that only widens, such as `[] as string[]`, claims nothing unproved. */
  const claimsTooMuch = (node: TS.AssertionExpression): boolean => {
    if (allowAssertions || ts.isConstTypeReference(node.type)) return false;
    const from = checker.getTypeAtLocation(node.expression);
    const to = checker.getTypeFromTypeNode(node.type);
    return isAny(from) ? to !== checker.getUnknownType() : !checker.isTypeAssignableTo(from, to);
  };

  /** `items[0]!` is a habit from stricter options, and changes nothing under these. */
  const removesNull = (node: TS.Node): boolean => {
    if (!ts.isNonNullExpression(node)) return false;
    // After a bare name, `!` also waives the check that the variable has been assigned.
    if (!ts.isElementAccessExpression(node.expression)) return true;
    const from = checker.getTypeAtLocation(node.expression);
    return [checker.getUndefinedType(), checker.getNullType()].some((nothing) =>
      checker.isTypeAssignableTo(nothing, from),
    );
  };

  /** `declare const unit: unique symbol` only names the key of a brand. */
  const isBrandKey = (statement: TS.Node): boolean =>
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.every(({ type }) => type?.getText() === "unique symbol");

  const describe = (node: TS.Node): string | undefined => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) return "`any`";
    if (node.kind === ts.SyntaxKind.DeclareKeyword && !isBrandKey(node.parent)) return "`declare`";
    if (node.kind === ts.SyntaxKind.ExclamationToken || removesNull(node)) return "a `!` assertion";
    if (ts.isAssertionExpression(node) && claimsTooMuch(node)) return "a type assertion";
    if (ts.isTypeAliasDeclaration(node) && isAny(checker.getTypeFromTypeNode(node.type))) {
      return "a type that comes out as `any`";
    }
    return undefined;
  };

  const place = (offset: number, what: string): string =>
    `Line ${lineAt(file.text, offset)} uses ${what}, which stops the compiler from checking.`;

  const nodes = descendants(file);
  for (const directive of file.text.matchAll(/[/*]\s*(@ts-(?:ignore|expect-error|nocheck))/gi)) {
    const inString = nodes.some(
      (node) =>
        ts.isStringLiteralLike(node) &&
        node.getStart() < directive.index &&
        directive.index < node.end,
    );
    if (!inString) return place(directive.index, `\`${directive[1]}\``);
  }
  for (const node of nodes) {
    const what = describe(node);
    if (what) return place(node.getStart(), what);
  }
  return undefined;
}
