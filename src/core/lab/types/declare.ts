import type { Meter } from "../budget.ts";
import { findRepeated } from "../lists.ts";
import { invalid } from "../problem.ts";
import { parseFile } from "../syntax/file.ts";
import type { DefinitionSyntax, FileSyntax, Name } from "../syntax/tree.ts";
import { checkFinite } from "./properties.ts";
import { resolveType, type TypeScope } from "./resolve.ts";
import { instantiate, type Definition, type Type } from "./type.ts";

/** The standard library's enums are ordinary definitions, so no later stage treats them apart. */
const LIBRARY = declare(
  parseFile(`
    #[derive(Copy)] enum Option<T> { Some(T), None }
    #[derive(Copy)] enum Result<T, E> { Ok(T), Err(E) }
    #[derive(Copy)] enum Ordering { Less, Equal, Greater }
    #[derive(Copy)] enum Infallible {}
  `),
  new Map(),
  () => undefined,
).definitions;

const MODULES = new Map([
  ["Option", "option"],
  ["Result", "result"],
  ["Ordering", "cmp"],
  ["Infallible", "convert"],
]);

export const PRELUDE = [...LIBRARY.values()].filter(({ parameters }) => parameters.length > 0);

export function isFromLibrary(definition: Definition): boolean {
  return LIBRARY.get(definition.name) === definition;
}

/** Resolves and checks every type that the file defines or imports. */
export function declareTypes(file: FileSyntax, meter: Meter): TypeScope {
  const known = new Map(PRELUDE.map((definition) => [definition.name, definition]));
  const imports = [...file.imports, ...file.functions.flatMap(({ imports }) => imports)];
  for (const [name, definition] of LIBRARY) {
    const path = `std::${MODULES.get(name)}::${name}`;
    known.set(path, definition);
    const imported = imports.find(({ segments }) => segments.join("::") === path);
    if (!imported) continue;
    rejectRepeats([...file.definitions, ...file.aliases, { name, span: imported.span }]);
    known.set(name, definition);
  }
  return declare(file, known, meter);
}

export function rejectRepeats(names: Name[]): void {
  const repeated = findRepeated(names);
  if (repeated) invalid(repeated.span, `The name \`${repeated.name}\` is used twice.`);
}

function declare(file: FileSyntax, definitions: Map<string, Definition>, meter: Meter): TypeScope {
  rejectRepeats([...file.definitions, ...file.aliases]);
  const aliases = new Map(file.aliases.map(({ name, type }) => [name, type]));
  const scope: TypeScope = { definitions, aliases, generics: [], elides: false };

  // Every name is known before any field is resolved, since definitions come in any order.
  const declared = file.definitions.map((syntax) => {
    const { kind, name, copy } = syntax;
    const parameters = syntax.parameters.map((parameter) => parameter.name);
    const lifetimes = syntax.lifetimes.length;
    const definition: Definition = { kind, name, copy, parameters, lifetimes, variants: [] };
    definitions.set(name, definition);
    const own = parameters.map((name): Type => ({ kind: "parameter", name }));
    return { syntax, definition, self: instantiate(definition, own) };
  });
  for (const { syntax, definition, self } of declared) {
    definition.variants = resolveVariants(syntax, { ...scope, self });
  }
  for (const { syntax, self } of declared) checkFinite(self, syntax.span, meter);
  for (const { type, span } of file.aliases) checkFinite(resolveType(type, scope), span, meter);
  return scope;
}

function resolveVariants(syntax: DefinitionSyntax, outer: TypeScope): Definition["variants"] {
  const generics = [...syntax.lifetimes, ...syntax.parameters];
  rejectRepeats(generics);
  rejectRepeats(syntax.variants);
  const used = new Set<string>();
  const scope = { ...outer, generics: generics.map(({ name }) => name), used };
  const variants = syntax.variants.map(({ name, shape, fields }) => {
    rejectRepeats(fields);
    const resolved = fields.map(({ name, type }) => ({ name, type: resolveType(type, scope) }));
    return { name, shape, fields: resolved };
  });
  const unused = generics.find(({ name }) => !used.has(name));
  if (unused) invalid(unused.span, `No field uses the parameter \`${unused.name}\`.`);
  return variants;
}
