function mapPair<T, U>(
  pair: readonly [T, T],
  change: (item: T) => U,
): [U, U] {
  return [change(pair[0]), change(pair[1])];
}
// ---cut---
const nets: [number, number] = [1000, 250];
nets.push(75);

const gross = mapPair(nets, (net) => net + net / 5);
console.log(gross);
