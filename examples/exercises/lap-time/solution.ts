export class Lap {
  readonly tenths: number;

  constructor(tenths: number) {
    this.tenths = tenths;
  }

  static fromSeconds(seconds: number): Lap {
    return new Lap(Math.round(seconds * 10));
  }

  toString(): string {
    return `${(this.tenths / 10).toFixed(1)}s`;
  }
}
