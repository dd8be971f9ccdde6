import { at } from "../lists.ts";
import { invalid, unsupported, type Span } from "../problem.ts";
import type { Guard } from "../program.ts";
import { GUARD_LANGUAGE } from "../syntax/guards.ts";
import type { GuardSyntax, Path } from "../syntax/tree.ts";
import { BOOL, USIZE } from "../types/primitives.ts";
import { isText, partTypes, peel, wrap, type Type } from "../types/type.ts";
import { checkLiteral, literalType, mismatch } from "./literals.ts";
import type { Names } from "./names.ts";

export interface GuardScope {
  names: Names;
  variables: ReadonlyMap<string, Type | "moved">;
}

type Syntax<Kind> = GuardSyntax & { kind: Kind };

export function checkCondition(syntax: GuardSyntax, scope: GuardScope): Guard {
  const guard = checkExpression(syntax, scope);
  if (guard.type.kind !== "bool") mismatch(syntax.span, BOOL, `\`${guard.type.name}\``);
  return guard;
}

/** `hint` is the type that a number with no suffix should take. */
export function checkExpression(syntax: GuardSyntax, scope: GuardScope, hint?: Type): Guard {
  switch (syntax.kind) {
    case "path":
      return checkPath(syntax, scope);
    case "unary":
      return checkUnary(syntax, checkExpression(syntax.operand, scope, hint));
    case "binary":
      return checkBinary(syntax, scope);
    case "field":
    case "method":
      return checkMember(syntax, checkExpression(syntax.owner, scope));
    default: {
      const type = literalType(syntax, hint);
      return { kind: "constant", type, value: checkLiteral(syntax, type) };
    }
  }
}

function checkPath(path: Path, scope: GuardScope): Guard {
  const name = path.segments.join("::");
  const type = scope.variables.get(name);
  if (type === "moved") invalid(path.span, `\`${name}\` has moved into the matched tuple.`);
  if (type) return { kind: "variable", name, type };
  const meaning = scope.names.find(path);
  if (!meaning) invalid(path.span, `Nothing called \`${name}\` is in scope.`);
  if (meaning.kind === "variant")
    unsupported(path.span, "The lab tests for a variant only in a pattern.");
  return meaning;
}

/** Values hold no references, so `&` and `*` change the type and leave nothing to evaluate. */
function checkUnary({ operator, span }: Syntax<"unary">, operand: Guard): Guard {
  const { type } = operand;
  if (operator === "&") return { ...operand, type: wrap("ref", type) };
  if (operator === "!") {
    if (derefOnce(type).kind === "bool") return { kind: "not", operand, type: BOOL };
    unsupported(span, "In the lab, `!` applies to a `bool`.");
  }
  if (type.kind === "ref" || type.kind === "box") return { ...operand, type: type.element };
  if (type.kind === "string" || type.kind === "vec") unsupported(span, GUARD_LANGUAGE);
  invalid(span, `\`${type.name}\` is not a reference, so \`*\` does not apply.`);
}

/** `!` and `%` are also defined for a reference to their operand, but not for two. */
function derefOnce(type: Type): Type {
  return type.kind === "ref" ? type.element : type;
}

function checkBinary(syntax: Syntax<"binary">, scope: GuardScope): Guard {
  const { operator, span } = syntax;
  if (operator === "&&" || operator === "||") {
    const [left, right] = [checkCondition(syntax.left, scope), checkCondition(syntax.right, scope)];
    return { kind: "binary", operator, left, right, type: BOOL };
  }
  // Whichever side has a type of its own goes first, and lends it to the other.
  const rightFirst = isNumber(syntax.left);
  const first = checkExpression(rightFirst ? syntax.right : syntax.left, scope);
  const second = checkExpression(rightFirst ? syntax.left : syntax.right, scope, peel(first.type));
  const [left, right] = rightFirst ? [second, first] : [first, second];
  if (operator !== "%") {
    checkComparable(left.type, right.type, operator === "==" || operator === "!=", span);
    return { kind: "binary", operator, left, right, type: BOOL };
  }
  // Any other divisor could panic, and TypeScript would not do the same.
  const divisor = right.kind === "constant" && right.value.kind === "scalar" && right.value.value;
  const type = derefOnce(left.type);
  if (type.kind !== "int" || !divisor || divisor < 0n || left.kind === "constant") {
    unsupported(span, "In the lab, `%` divides an integer variable by a positive constant.");
  }
  if (derefOnce(right.type).name !== type.name) mismatch(span, type, `\`${right.type.name}\``);
  return { kind: "binary", operator, left, right, type };
}

function isNumber(syntax: GuardSyntax): boolean {
  if (syntax.kind === "unary") return isNumber(syntax.operand);
  return (syntax.kind === "int" || syntax.kind === "float") && !syntax.suffix;
}

function checkComparable(left: Type, right: Type, equality: boolean, span: Span): void {
  if (left.kind === "ref" && right.kind === "ref") {
    return checkComparable(left.element, right.element, equality, span);
  }
  const supported = (type: Type): boolean =>
    ["int", "float", "char"].includes(type.kind) ||
    (equality && (isText(type) || type.kind === "bool"));
  if (!supported(peel(left)) || !supported(peel(right))) {
    unsupported(span, "The lab orders numbers and characters, and tests text and `bool` for `==`.");
  }
  const stringAndStr = (a: Type, b: Type): boolean =>
    a.kind === "string" && derefOnce(b).kind === "str";
  if (left.name === right.name || stringAndStr(left, right) || stringAndStr(right, left)) return;
  const advice = peel(left).name === peel(right).name ? " Put `*` before the reference." : "";
  invalid(span, `\`${left.name}\` cannot be compared with \`${right.name}\`.${advice}`);
}

function checkMember({ kind, name, span }: Syntax<"field" | "method">, operand: Guard): Guard {
  const type = peel(operand.type);
  if (kind === "method") {
    const sequence = ["slice", "array", "vec"].includes(type.kind);
    if (name === "len" && sequence) return { kind: "length", operand, type: USIZE };
    if (name === "len" && isText(type)) unsupported(span, "The lab does not measure text.");
    if (name !== "is_empty" || !(sequence || isText(type))) unsupported(span, GUARD_LANGUAGE);
    return { kind: "isEmpty", operand, type: BOOL };
  }
  let fields: string[] = [];
  if (type.kind === "box") unsupported(span, "The lab does not look inside a `Box`.");
  if (type.kind === "tuple") fields = type.elements.map((_, index) => String(index));
  if (type.kind === "defined" && type.definition.kind === "struct") {
    fields = at(type.definition.variants, 0).fields.map((field) => field.name);
  }
  const index = fields.indexOf(name);
  if (index < 0) invalid(span, `\`${type.name}\` has no field \`${name}\`.`);
  return { kind: "field", operand, index, type: at(partTypes(type), index) };
}
