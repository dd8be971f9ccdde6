// fails: `pingAt` gives
export type Ping = { van: number; speed: number };
export type Columns = {
  van: Uint32Array;
  speed: Uint8Array;
};

const fits = (n: number, bits: number) =>
  Number.isInteger(n) && n >= 0 && n < 2 ** bits;

export function pack(
  pings: readonly Ping[],
): Columns | undefined {
  const valid = pings.every(
    ({ van, speed }) => fits(van, 32) && fits(speed, 8),
  );
  if (!valid) return undefined;
  return {
    van: Uint32Array.from(pings, (ping) => ping.van),
    speed: Uint8Array.from(pings, (ping) => ping.speed),
  };
}

export function pingAt(
  columns: Columns,
  index: number,
): Ping | undefined {
  const van = columns.van[index];
  const speed = columns.speed[index];
  if (!van || !speed) return undefined;
  return { van, speed };
}
