// fails: A report may be part
export type Report =
  | { kind: "temperature"; tenths: number }
  | { kind: "battery"; percent: number };

export function decode(
  bytes: Uint8Array,
): Report | undefined {
  const { buffer, byteOffset, length } = bytes;
  const view = new DataView(buffer);

  if (length === 3 && view.getUint8(0) === 0) {
    return {
      kind: "temperature",
      tenths: view.getInt16(1),
    };
  }
  if (length === 2 && view.getUint8(0) === 1) {
    const percent = view.getUint8(1);
    if (percent <= 100) return { kind: "battery", percent };
  }
  return undefined;
}
