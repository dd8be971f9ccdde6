import { BUDGET, createMeter } from "../budget.ts";
import { at } from "../lists.ts";
import { attempt } from "../problem.ts";
import type { Constructor, Program } from "../program.ts";
import { peel, type Type } from "../types/type.ts";
import { split } from "./constructors.ts";
import * as matrix from "./matrix.ts";
import type { Column, Row, Shape } from "./matrix.ts";

/** A set of values that all meet the same fate. */
export interface Region {
  shape: Shape;
  /** The guarded arms that are offered these values first, in order. */
  guarded: number[];
  /** The arm that takes what the guards leave. None means a gap. */
  arm: number | undefined;
}

type Partial = Omit<Region, "shape"> & { shapes: Shape[] };

interface Branch {
  piece: Constructor;
  arity: number;
  regions: Partial[];
}

/** Divides every value of the matched type into regions, unless there are too many to draw. */
export function partition(program: Program): Region[] | undefined {
  const meter = matrix.createStepMeter(program);
  // Neighbouring ranges are joined after they have been counted, hence the slack.
  const countRegion = createMeter(BUDGET.regions * 4, program.head, "Too many regions.");
  const isGuarded = (row: Row): boolean => at(program.arms, row.arm).guard !== undefined;

  function divide(given: Row[], columns: Column[], depth: number): Partial[] {
    matrix.charge(meter, given, columns, depth);
    const [column, ...later] = columns;
    if (!column) {
      countRegion(1);
      const taker = given.find((row) => !isGuarded(row));
      const offered = given.filter((row) => !taker || row.arm < taker.arm);
      return [{ shapes: [], guarded: [...new Set(offered.map((r) => r.arm))], arm: taker?.arm }];
    }
    if (matrix.isVacant(column)) return [];
    // Rows below one that takes everything would only cut regions that have a single fate.
    const last = given.findIndex((row) => matrix.takesAll(row) && !isGuarded(row));
    const rows = matrix.expand(last < 0 ? given : given.slice(0, last + 1), meter);
    const seen = matrix.heads(rows);
    const type = peel(column.type);
    if (seen.length === 0 && !(depth === 0 && listsItsValues(type))) {
      const regions = divide(matrix.defaultRows(rows), later, depth + 1);
      return regions.map((region) => ({ ...region, shapes: [null, ...region.shapes] }));
    }
    const branches = split(type, seen).map((piece): Branch => {
      const parts = matrix.partColumns(column, piece);
      const kept = matrix.specialise(rows, piece, parts.length);
      return { piece, arity: parts.length, regions: divide(kept, [...parts, ...later], depth + 1) };
    });
    return (type.kind === "bool" ? branches : joinRanges(branches)).flatMap((branch) =>
      branch.regions.map((region) => {
        return { ...region, shapes: matrix.rebuild(branch.piece, branch.arity, region.shapes) };
      }),
    );
  }

  const rows = program.arms.map(({ pattern }, arm) => ({ arm, cells: [pattern] }));
  const result = attempt(() => divide(rows, [matrix.rootColumn(program)], 0));
  if (!result.ok || result.value.length > BUDGET.regions) return undefined;
  return result.value.map(({ shapes: [shape = null], ...fate }) => ({ shape, ...fate }));
}

/** Even under a lone `_`, it is worth seeing which variants that takes. */
function listsItsValues(type: Type): boolean {
  return type.kind === "bool" || (type.kind === "defined" && !matrix.hasNoVariants(type));
}

function joinRanges(branches: Branch[]): Branch[] {
  const fate = ({ regions }: Branch): string =>
    JSON.stringify(regions, (_, value: unknown) =>
      typeof value === "bigint" ? `${value}` : value,
    );
  const joined: Branch[] = [];
  for (const branch of branches) {
    const last = joined.at(-1);
    if (
      last?.piece.kind === "range" &&
      branch.piece.kind === "range" &&
      fate(last) === fate(branch)
    ) {
      last.piece = { ...last.piece, high: branch.piece.high };
    } else joined.push({ ...branch });
  }
  return joined;
}
