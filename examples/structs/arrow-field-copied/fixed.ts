class Clip {
  gain = 100;
  label = (): string => `${this.gain}%`;
}

const clip = new Clip();
const quiet: Clip = new Clip();
quiet.gain = 40;
console.log(quiet.label());
