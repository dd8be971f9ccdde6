abstract class Shareable {
  abstract path(): string;

  link(): string {
    return `[Listen](${this.path()})`;
  }
}

class Season extends Shareable {
  number = 3;

  path(): string {
    return `/seasons/${this.number}`;
  }
}

console.log(new Season().link());
