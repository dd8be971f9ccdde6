export type Report =
  | { kind: "temperature"; tenths: number }
  | { kind: "battery"; percent: number };

export function decode(
  bytes: Uint8Array,
): Report | undefined {
  const view = new DataView(bytes.buffer);
  return { kind: "temperature", tenths: view.getUint16(1) };
}
