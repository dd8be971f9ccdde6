class Clip {
  seconds = 90;
  gain = 100;

  label(): string {
    return `${this.seconds}s at ${this.gain}%`;
  }
}

const clip = new Clip();
const quiet: Clip = Object.assign(new Clip(), clip, {
  gain: 40,
});
console.log(quiet.label());
