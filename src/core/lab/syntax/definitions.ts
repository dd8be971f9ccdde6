import { invalid, unsupported } from "../problem.ts";
import { skipAttributes, skipPreamble } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { parseLiteral, seesLiteral } from "./literals.ts";
import type { DefinitionSyntax, Name, VariantSyntax } from "./tree.ts";
import { parseGenerics, parseType } from "./types.ts";

/** Reads what follows `struct`. A struct is kept as an enum of one variant. */
export function parseStruct(cursor: Cursor, copy: boolean): DefinitionSyntax {
  const name = cursor.name("the struct's name");
  const generics = parseGenerics(cursor);
  const variant = parseFields(cursor, name, skipPreamble);
  if (variant.shape !== "named") cursor.expect(";");
  return { kind: "struct", ...name, ...generics, variants: [variant], copy };
}

/** Reads what follows `enum`. */
export function parseEnum(cursor: Cursor, copy: boolean): DefinitionSyntax {
  const name = cursor.name("the enum's name");
  const generics = parseGenerics(cursor);
  cursor.expect("{");
  const taken = new Set<bigint>();
  let discriminant = -1n;
  let numbered = false;
  const variants = cursor.list("}", () => {
    skipAttributes(cursor);
    const variant = parseFields(cursor, cursor.name("a variant"), skipAttributes);
    numbered ||= cursor.sees("=");
    discriminant = cursor.eat("=") ? parseDiscriminant(cursor) : discriminant + 1n;
    if (taken.has(discriminant)) invalid(variant.span, `Two variants equal ${discriminant}.`);
    taken.add(discriminant);
    return variant;
  });
  if (numbered && variants.some(({ shape }) => shape !== "unit")) {
    unsupported(name.span, "The lab takes `= number` only where no variant has fields.");
  }
  return { kind: "enum", ...name, ...generics, variants, copy };
}

function parseDiscriminant(cursor: Cursor): bigint {
  const start = cursor.peek();
  const literal = seesLiteral(cursor) ? parseLiteral(cursor) : undefined;
  if (literal?.kind !== "int" || !cursor.sees(",", "}")) {
    unsupported(start, "In the lab, a variant's value is one whole number.");
  }
  return literal.value;
}

function parseFields(cursor: Cursor, name: Name, skip: (cursor: Cursor) => void): VariantSyntax {
  if (cursor.eat("(")) {
    const types = cursor.list(")", () => {
      skip(cursor);
      return parseType(cursor);
    });
    const fields = types.map((type, index) => ({ name: String(index), span: type.span, type }));
    return { ...name, shape: "positional", fields };
  }
  if (!cursor.eat("{")) return { ...name, shape: "unit", fields: [] };
  const fields = cursor.list("}", () => {
    skip(cursor);
    const field = cursor.name("a field");
    cursor.expect(":");
    return { ...field, type: parseType(cursor) };
  });
  return { ...name, shape: "named", fields };
}
