// fails: The size is a multiple
export type Field = "u8" | "u16" | "u32" | "u64";
export type Layout = { offsets: number[]; size: number };

const BYTES: Record<Field, number> = {
  u8: 1,
  u16: 2,
  u32: 4,
  u64: 8,
};

const roundUp = (n: number, step: number) =>
  Math.ceil(n / step) * step;

export function layOut(fields: readonly Field[]): Layout {
  const offsets: number[] = [];
  let size = 0;
  let alignment = 1;
  for (const field of fields) {
    const offset = roundUp(size, BYTES[field]);
    offsets.push(offset);
    size = offset + BYTES[field];
    alignment = Math.max(alignment, BYTES[field]);
  }
  return { offsets, size };
}
