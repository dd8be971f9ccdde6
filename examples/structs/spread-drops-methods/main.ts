// @errors: 2741
class Clip {
  seconds = 90;
  gain = 100;

  label(): string {
    return `${this.seconds}s at ${this.gain}%`;
  }
}

const clip = new Clip();
const quiet: Clip = { ...clip, gain: 40 };
//                    ^^^^^^^ copies `seconds` and `gain`
console.log(quiet.label());
