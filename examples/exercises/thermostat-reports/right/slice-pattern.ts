export type Report =
  | { kind: "temperature"; tenths: number }
  | { kind: "battery"; percent: number };

export function decode(
  bytes: Uint8Array,
): Report | undefined {
  const [tag, high = 0, low = 0] = bytes;
  switch (tag) {
    case 0:
      if (bytes.length !== 3) return undefined;
      return {
        kind: "temperature",
        tenths: ((high << 24) >> 16) | low,
      };
    case 1:
      if (bytes.length !== 2 || high > 100)
        return undefined;
      return { kind: "battery", percent: high };
    default:
      return undefined;
  }
}
