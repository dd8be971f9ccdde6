type Clip = { seconds: number };
// ---cut---
const clips: Clip[] = [{ seconds: 5 }, { seconds: 90 }];

const labels = clips
  .filter((clip) => clip.seconds >= 10)
  .map((clip) => `${clip.seconds}s`);

console.log(
  `${labels.join(", ")}, of ${clips.length} clips`,
);
