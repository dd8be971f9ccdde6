class Clip {
  gain = 100;
  label = (): string => `${this.gain}%`;
}

const clip = new Clip();
const quiet: Clip = { ...clip, gain: 40 };
console.log(quiet.label());
