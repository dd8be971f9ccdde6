import { BUDGET } from "../budget.ts";
import { at, count } from "../lists.ts";
import { invalid, refuse, unsupported, type Span } from "../problem.ts";
import type { TypeSyntax } from "../syntax/tree.ts";
import { PRIMITIVES } from "./primitives.ts";
import { checkNameLength, isSized } from "./properties.ts";
import { arrayOf, instantiate, tupleOf, wrap, type Definition, type Type } from "./type.ts";

/** What a type's name can refer to at the place where it is written. */
export interface TypeScope {
  definitions: ReadonlyMap<string, Definition>;
  aliases: ReadonlyMap<string, TypeSyntax>;
  self?: Type;
  /** The type and lifetime parameters in force, and those of them that have been mentioned. */
  generics: string[];
  used?: Set<string>;
  /** A function's parameters may leave lifetimes out. A definition may not. */
  elides: boolean;
  /** The aliases being expanded. */
  expanding?: string[];
}

export function resolveType(syntax: TypeSyntax, scope: TypeScope): Type {
  const type = resolveUnsized(syntax, scope);
  if (isSized(type)) return type;
  unsupported(syntax.span, `\`${type.name}\` has no fixed size. Write \`&${type.name}\`.`);
}

function resolveUnsized(syntax: TypeSyntax, scope: TypeScope): Type {
  const fits = (type: Type): Type => checkNameLength(type, syntax.span);
  switch (syntax.kind) {
    case "ref":
      checkLifetime(syntax.lifetime?.name, syntax.span, scope);
      return fits(wrap("ref", resolveUnsized(syntax.element, scope)));
    case "slice":
      return fits(wrap("slice", resolveType(syntax.element, scope)));
    case "array":
      return fits(arrayOf(resolveType(syntax.element, scope), syntax.length));
    case "tuple":
      return fits(tupleOf(syntax.elements.map((element) => resolveType(element, scope))));
    case "named":
      return fits(resolveNamed(syntax, scope));
  }
}

function resolveNamed(syntax: TypeSyntax & { kind: "named" }, scope: TypeScope): Type {
  const { name, span } = syntax;
  const takes = (types: number, lifetimes = 0): Type[] => {
    if (syntax.arguments.length !== types) {
      invalid(span, `\`${name}\` takes ${count(types, "type argument")}.`);
    }
    if (syntax.lifetimes.length > 0 && syntax.lifetimes.length !== lifetimes) {
      invalid(span, `\`${name}\` takes ${count(lifetimes, "lifetime")}.`);
    }
    for (let n = 0; n < lifetimes; n += 1) checkLifetime(syntax.lifetimes[n]?.name, span, scope);
    return syntax.arguments.map((argument) => resolveType(argument, scope));
  };
  const plain = (type: Type): Type => {
    takes(0);
    return type;
  };

  if (name === "Self" && scope.self) return plain(scope.self);
  if (scope.generics.includes(name)) {
    scope.used?.add(name);
    return plain({ kind: "parameter", name });
  }
  const alias = scope.aliases.get(name);
  if (alias) return plain(expandAlias(name, alias, scope));
  const definition = scope.definitions.get(name);
  if (definition) {
    return instantiate(definition, takes(definition.parameters.length, definition.lifetimes));
  }
  if (name === "Vec" || name === "Box")
    return wrap(name === "Vec" ? "vec" : "box", at(takes(1), 0));
  const primitive = PRIMITIVES.get(name);
  if (primitive) return plain(primitive);
  unsupported(span, `The lab knows no type \`${name}\`. Define it as an enum or a struct.`);
}

function expandAlias(name: string, target: TypeSyntax, scope: TypeScope): Type {
  const { definitions, aliases, expanding = [] } = scope;
  if (expanding.includes(name)) invalid(target.span, `The alias \`${name}\` refers to itself.`);
  if (expanding.length >= BUDGET.nesting) {
    refuse("budget", target.span, `The lab follows at most ${BUDGET.nesting} aliases in a row.`);
  }
  const inner = { definitions, aliases, generics: [], elides: false };
  return resolveUnsized(target, { ...inner, expanding: [...expanding, name] });
}

function checkLifetime(name: string | undefined, span: Span, scope: TypeScope): void {
  if (name === undefined || name === "'_") {
    if (scope.elides) return;
    invalid(span, "Outside a function, a borrowed type needs a lifetime, as in `&'static str`.");
  }
  if (name !== "'static" && !scope.generics.includes(name)) {
    invalid(span, `The lifetime \`${name}\` is not declared.`);
  }
  scope.used?.add(name);
}
