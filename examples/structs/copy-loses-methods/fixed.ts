class Clip {
  seconds = 90;

  clone(): Clip {
    const copy = new Clip();
    copy.seconds = this.seconds;
    return copy;
  }

  label(): string {
    return `${this.seconds}s`;
  }
}

const clip = new Clip();
const backup = clip.clone();

console.log(clip.label());
console.log(backup.label());
