import { BUDGET } from "../budget.ts";
import { refuse, unsupported } from "../problem.ts";
import type { Cursor } from "./cursor.ts";
import { parseLiteral } from "./literals.ts";
import { parsePath, seesPath } from "./paths.ts";
import type { Name, TypeSyntax } from "./tree.ts";

export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested(() => {
    const start = cursor.peek();
    if (cursor.eatAmpersand()) {
      const lifetime = parseLifetime(cursor);
      rejectMut(cursor);
      return { kind: "ref", lifetime, element: parseType(cursor), span: cursor.since(start) };
    }
    if (cursor.eat("(")) {
      const elements = cursor.list(")", () => parseType(cursor));
      if (elements[0] && cursor.wasGrouping(elements)) return elements[0];
      return { kind: "tuple", elements, span: cursor.since(start) };
    }
    if (cursor.eat("[")) {
      const element = parseType(cursor);
      if (cursor.eat("]")) return { kind: "slice", element, span: cursor.since(start) };
      cursor.expect(";");
      const length = parseLength(cursor);
      cursor.expect("]");
      return { kind: "array", element, length, span: cursor.since(start) };
    }
    if (cursor.sees("dyn", "impl", "fn", "*", "!")) {
      unsupported(start, `The lab has no types that begin with \`${start.text}\`.`);
    }
    return seesPath(cursor) ? parseNamed(cursor) : cursor.fail("a type");
  });
}

function parseNamed(cursor: Cursor): TypeSyntax {
  const { segments, span } = parsePath(cursor);
  const lifetimes: Name[] = [];
  const types: TypeSyntax[] = [];
  if (cursor.eat("<")) {
    cursor.list(">", () => {
      const lifetime = types.length === 0 && parseLifetime(cursor);
      if (lifetime) lifetimes.push(lifetime);
      else types.push(parseType(cursor));
    });
  }
  const name = segments.join("::");
  return { kind: "named", name, lifetimes, arguments: types, span: cursor.since(span) };
}

function parseLength(cursor: Cursor): number {
  if (cursor.peek().kind !== "int")
    unsupported(cursor.peek(), "In the lab, an array's length is a plain number.");
  const literal = parseLiteral(cursor);
  if (literal.kind !== "int" || (literal.suffix ?? "usize") !== "usize") {
    refuse("invalid", literal.span, "An array's length is a `usize`.");
  }
  if (literal.value > BUDGET.arrayLength) {
    refuse("budget", literal.span, `The lab takes arrays of up to ${BUDGET.arrayLength} items.`);
  }
  return Number(literal.value);
}

export function parseLifetime(cursor: Cursor): Name | undefined {
  if (cursor.peek().kind !== "lifetime") return undefined;
  const token = cursor.next();
  return { name: token.text, span: cursor.since(token) };
}

export function rejectMut(cursor: Cursor): void {
  if (cursor.sees("mut")) {
    unsupported(cursor.peek(), "The lab has no mutable references. Leave out `mut`.");
  }
}

export function parseGenerics(cursor: Cursor): { lifetimes: Name[]; parameters: Name[] } {
  const lifetimes: Name[] = [];
  const parameters: Name[] = [];
  const rejectBounds = (...signs: string[]): void => {
    if (cursor.sees(...signs)) unsupported(cursor.peek(), "The lab takes only plain generics.");
  };
  if (cursor.eat("<")) {
    cursor.list(">", () => {
      rejectBounds("const");
      const lifetime = parameters.length === 0 && parseLifetime(cursor);
      if (lifetime) lifetimes.push(lifetime);
      else parameters.push(cursor.name("a type parameter"));
      rejectBounds(":", "=");
    });
  }
  rejectBounds("where");
  return { lifetimes, parameters };
}
