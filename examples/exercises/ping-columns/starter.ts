export type Ping = { van: number; speed: number };
export type Columns = {
  van: Uint32Array;
  speed: Uint8Array;
};

export function pack(
  pings: readonly Ping[],
): Columns | undefined {
  return {
    van: Uint32Array.from(pings, (ping) => ping.van),
    speed: Uint8Array.from(pings, (ping) => ping.speed),
  };
}

export function pingAt(
  columns: Columns,
  index: number,
): Ping | undefined {
  return {
    van: columns.van[index],
    speed: columns.speed[index],
  };
}
