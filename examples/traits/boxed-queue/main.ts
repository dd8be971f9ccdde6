interface Playable {
  length(): number;
}

const episode = { length: () => 1800 };
const jingle = { length: () => 5 };
// ---cut---
function programme(): Playable[] {
  return [jingle, episode];
}

for (const item of programme()) {
  console.log(`${item.length()} s`);
}
