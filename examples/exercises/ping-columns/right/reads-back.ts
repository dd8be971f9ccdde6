export type Ping = { van: number; speed: number };
export type Columns = {
  van: Uint32Array;
  speed: Uint8Array;
};

export function pack(
  pings: readonly Ping[],
): Columns | undefined {
  const columns = {
    van: Uint32Array.from(pings, (ping) => ping.van),
    speed: Uint8Array.from(pings, (ping) => ping.speed),
  };
  const exact = pings.every(
    (ping, index) =>
      ping.van === columns.van[index] &&
      ping.speed === columns.speed[index],
  );
  return exact ? columns : undefined;
}

export function pingAt(
  columns: Columns,
  index: number,
): Ping | undefined {
  const van = columns.van[index];
  const speed = columns.speed[index];
  if (van === undefined || speed === undefined)
    return undefined;
  return { van, speed };
}
