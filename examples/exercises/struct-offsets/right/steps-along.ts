export type Field = "u8" | "u16" | "u32" | "u64";
export type Layout = { offsets: number[]; size: number };

const BYTES: Record<Field, number> = {
  u8: 1,
  u16: 2,
  u32: 4,
  u64: 8,
};

export function layOut(fields: readonly Field[]): Layout {
  let size = 0;
  const offsets = fields.map((field) => {
    while (size % BYTES[field] !== 0) size++;
    size += BYTES[field];
    return size - BYTES[field];
  });
  while (fields.some((field) => size % BYTES[field] !== 0))
    size++;
  return { offsets, size };
}
