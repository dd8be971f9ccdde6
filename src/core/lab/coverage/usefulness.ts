/** Maranget's usefulness, from "Warnings for pattern matching" (2007), with witnesses. */
import type { Meter } from "../budget.ts";
import { at, repeat } from "../lists.ts";
import type { Pattern } from "../program.ts";
import { peel } from "../types/type.ts";
import { covers, split } from "./constructors.ts";
import {
  charge,
  defaultRows,
  expand,
  heads,
  isVacant,
  partColumns,
  rebuild,
  specialise,
  takesAll,
  type Column,
  type Row,
  type Shape,
} from "./matrix.ts";

/** Up to `limit` sets of values that `query` takes and none of `patterns` does. */
export function witnesses(
  patterns: Pattern[],
  query: Pattern,
  column: Column,
  limit: number,
  meter: Meter,
): Shape[] {
  const rows = patterns.map((pattern, arm) => ({ arm, cells: [pattern] }));
  const found = search(rows, { arm: rows.length, cells: [query] }, [column], {
    limit,
    meter,
    depth: 0,
  });
  return found.map(([shape = null]) => shape);
}

interface Effort {
  limit: number;
  meter: Meter;
  depth: number;
}

function search(given: Row[], query: Row, columns: Column[], outer: Effort): Shape[][] {
  const { limit, meter } = outer;
  const effort = { ...outer, depth: outer.depth + 1 };
  charge(meter, given, columns, effort.depth);
  if (given.some(takesAll)) return [];
  const [column, ...later] = columns;
  if (!column) return [[]];
  if (isVacant(column)) return [];

  const first = at(query.cells, 0);
  if (first.kind === "or") {
    return gather(expand([query], meter), limit, (option) =>
      search(given, option, columns, effort),
    );
  }
  const rows = expand(given, meter);
  const seen = heads([...rows, query]);
  let unnamed: Shape[][] | undefined;
  // All the constructors that no row names leave the same matrix, so it is searched only once.
  const searchUnnamed = (): Shape[][] =>
    (unnamed ??= search(defaultRows(rows), at(defaultRows([query]), 0), later, effort));
  if (seen.length === 0) return searchUnnamed().map((shapes) => [null, ...shapes]);

  const all = split(peel(column.type), seen);
  const pieces = first.kind === "test" ? all.filter((piece) => covers(first.head, piece)) : all;
  meter(all.length + pieces.length * seen.length);
  const named = new Set(pieces.filter((piece) => seen.some((head) => covers(head, piece))));
  if (named.size < pieces.length) {
    // If the wildcard rows alone cover the later columns, they do so under every constructor.
    if (searchUnnamed().length === 0) return [];
  }

  // Where one witness is enough, an unnamed constructor gives it with no more searching.
  const ordered = limit === 1 ? pieces.toSorted((a, b) => +named.has(a) - +named.has(b)) : pieces;
  return gather(ordered, limit, (piece) => {
    const parts = partColumns(column, piece);
    if (parts.some(isVacant)) return [];
    const arity = parts.length;
    const inner = at(specialise([query], piece, arity), 0);
    const found = named.has(piece)
      ? search(specialise(rows, piece, arity), inner, [...parts, ...later], effort)
      : searchUnnamed().map((shapes) => [...repeat(null, arity), ...shapes]);
    return found.map((shapes) => rebuild(piece, arity, shapes));
  });
}

function gather<T>(items: T[], limit: number, find: (item: T) => Shape[][]): Shape[][] {
  const found: Shape[][] = [];
  for (const item of items) {
    found.push(...find(item));
    if (found.length >= limit) break;
  }
  return found.slice(0, limit);
}
