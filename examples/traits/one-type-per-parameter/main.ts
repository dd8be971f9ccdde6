interface Playable {
  length(): number;
}

const episode = { length: () => 1800 };
const jingle = { length: () => 5 };
// ---cut---
function both<T extends Playable>(a: T, b: T): number {
  return a.length() + b.length();
}

console.log(`${both(jingle, episode)} s`);
