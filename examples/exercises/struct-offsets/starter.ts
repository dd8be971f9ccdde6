export type Field = "u8" | "u16" | "u32" | "u64";
export type Layout = { offsets: number[]; size: number };

const BYTES: Record<Field, number> = {
  u8: 1,
  u16: 2,
  u32: 4,
  u64: 8,
};

export function layOut(fields: readonly Field[]): Layout {
  const offsets: number[] = [];
  let size = 0;
  for (const field of fields) {
    offsets.push(size);
    size += BYTES[field];
  }
  return { offsets, size };
}
