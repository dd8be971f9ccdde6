import { BUDGET, createMeter } from "../budget.ts";
import { at, findRepeated } from "../lists.ts";
import { invalid, unsupported } from "../problem.ts";
import type { Arm, Program } from "../program.ts";
import { parseFile } from "../syntax/file.ts";
import type { FunctionSyntax, Operand } from "../syntax/tree.ts";
import { declareTypes, rejectRepeats } from "../types/declare.ts";
import { STR_REF } from "../types/primitives.ts";
import { checkFinite, isCopy, isSized } from "../types/properties.ts";
import { resolveType, type TypeScope } from "../types/resolve.ts";
import { peel, tupleOf, wrap, type Type } from "../types/type.ts";
import { collectBindings } from "./bindings.ts";
import { readBody, readReturnType } from "./bodies.ts";
import { checkCondition } from "./guards.ts";
import { Names } from "./names.ts";
import { checkPattern } from "./patterns.ts";

/** Parses and type-checks the source, refusing at the first thing that is wrong or unsupported. */
export function checkProgram(source: string): Program {
  const file = parseFile(source);
  const [fn, second] = file.functions;
  if (!fn) {
    const end = { from: source.length, to: source.length };
    unsupported(end, "Add a function whose body is a `match` on its parameter.");
  }
  if (second) unsupported(second.span, "The lab checks one `match` at a time.");

  const meter = createMeter(BUDGET.typeParts, fn.head, "These types are too large for the lab.");
  const scope = functionScope(fn, declareTypes(file, meter));
  const names = new Names(file, [...file.imports, ...fn.imports], scope);
  rejectRepeats(fn.parameters);
  const parameters = fn.parameters.map(({ name, span, type }) => {
    if (names.find({ kind: "path", segments: [name], span })) {
      unsupported(span, `\`${name}\` already names a variant or a constant.`);
    }
    return { name, type: resolveType(type, scope) };
  });
  const { variables, ...scrutinee } = checkScrutinee(fn, parameters);
  checkFinite(scrutinee.type, fn.head, meter);

  const returns = readReturnType(fn.returns, scope);
  const warnings: Program["warnings"] = [];
  const place = { type: scrutinee.type, borrows: false, shared: scrutinee.indirect };
  const arms = fn.arms.map(({ guard, ...arm }): Arm => {
    const pattern = checkPattern(arm.pattern, place, { names, meter, warnings });
    const inScope = new Map(variables);
    for (const { name, type } of collectBindings(pattern)) inScope.set(name, type);
    const condition = guard && checkCondition(guard, { names, variables: inScope });
    const body = readBody(arm.body, returns, { names, variables: inScope });
    return { ...arm, pattern, body, guard: condition && { ...condition, span: guard.span } };
  });
  const { name, head, braces } = fn;
  const spell = names.spell.bind(names);
  return { source, name, parameters, ...scrutinee, arms, head, braces, spell, warnings };
}

function functionScope({ owner, lifetimes, span }: FunctionSyntax, file: TypeScope): TypeScope {
  const self = owner
    ? resolveType({ kind: "named", name: owner, lifetimes: [], arguments: [], span }, file)
    : undefined;
  return { ...file, self, generics: lifetimes.map(({ name }) => name), elides: true };
}

function checkScrutinee(
  { scrutinee }: FunctionSyntax,
  parameters: Program["parameters"],
): Pick<Program, "type" | "matched" | "indirect"> & { variables: Map<string, Type | "moved"> } {
  const variables = new Map<string, Type | "moved">(parameters.map((p) => [p.name, p.type]));
  const indexOf = ({ name, span }: Operand): number => {
    const index = parameters.findIndex((parameter) => parameter.name === name);
    return index < 0 ? unsupported(span, `\`${name}\` is not a parameter.`) : index;
  };
  const typeOf = (operand: Operand): Type => view(operand, at(parameters, indexOf(operand)).type);

  if (!Array.isArray(scrutinee)) {
    const indirect = scrutinee.view === "deref";
    return { type: typeOf(scrutinee), matched: indexOf(scrutinee), indirect, variables };
  }
  const repeated = findRepeated(scrutinee);
  if (repeated) unsupported(repeated.span, "Name each parameter once.");
  // A tuple is a new value: what cannot be copied into it is moved.
  for (const operand of scrutinee.filter((candidate) => !isCopy(typeOf(candidate)))) {
    if (operand.view === "deref") invalid(operand.span, "This would move out of a reference.");
    variables.set(operand.name, "moved");
  }
  const type = tupleOf(scrutinee.map(typeOf));
  return { type, matched: scrutinee.map(indexOf), indirect: false, variables };
}

function view(operand: Operand, type: Type): Type {
  const target = peel(type);
  if (operand.view === "itself") return type;
  if (operand.view === "borrow") return wrap("ref", type);
  if (operand.view === "deref" && type.kind === "ref" && isSized(type.element)) return type.element;
  if (operand.view === "str" && target.kind === "string") return STR_REF;
  if (operand.view === "slice" && (target.kind === "vec" || target.kind === "array")) {
    return wrap("ref", wrap("slice", target.element));
  }
  if (target.kind === "box") unsupported(operand.span, "The lab does not look inside a `Box`.");
  unsupported(
    operand.span,
    `In the lab, match a \`${type.name}\` as it is: \`match ${operand.name}\`.`,
  );
}
