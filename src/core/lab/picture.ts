import type { Shape } from "./coverage/matrix.ts";
import { partition, type Region } from "./coverage/partition.ts";
import { partsOf } from "./coverage/constructors.ts";
import { printShape, printValue } from "./print.ts";
import type { Program } from "./program.ts";
import { inputType } from "./trace/input.ts";
import { sampleInput } from "./trace/sample.ts";
import { peel, type Type } from "./types/type.ts";

export interface Tile extends Omit<Region, "shape"> {
  pattern: string;
  /** An input to trace that lands in this tile, if one can be written. */
  example: string | undefined;
}

/** The regions in rows, one for each outcome of the first question that the match asks. */
export function picture(program: Program): Tile[][] | undefined {
  const regions = partition(program);
  if (!regions) return undefined;
  const groups = new Map<string, Tile[]>();
  for (const { shape, ...fate } of regions) {
    const input = sampleInput(program, shape);
    const example = input && printValue(input, inputType(program), program.spell);
    const tile = { ...fate, example, pattern: printShape(shape, program.type, program.spell) };
    const key = printShape(firstChoice(shape, program.type), program.type, program.spell);
    groups.set(key, [...(groups.get(key) ?? []), tile]);
  }
  // Where nothing is divided further, as on a number line, one row shows it best.
  const rows = [...groups.values()];
  return rows.every((row) => row.length === 1) ? [rows.flat()] : rows;
}

/** The shape with everything after its first real choice replaced by `_`. */
function firstChoice(shape: Shape, written: Type): Shape {
  if (!shape) return null;
  const type = peel(written);
  const isEnum = type.kind === "defined" && type.definition.variants.length > 1;
  const passesOn = shape.head.kind === "variant" && !isEnum;
  const first = passesOn ? shape.parts.findIndex((part) => part !== null) : -1;
  const parts = partsOf(type, shape.head).map((part, index) =>
    index === first ? firstChoice(shape.parts[index] ?? null, part) : null,
  );
  return { head: shape.head, parts };
}
