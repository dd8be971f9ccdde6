export class Lap {
  readonly tenths: number;

  constructor(tenths: number) {
    this.tenths = tenths;
  }

  static fromSeconds(seconds: number): Lap {
    return new Lap(Math.round(seconds * 10));
  }

  toString(): string {
    return `${Math.trunc(this.tenths / 10)}.${this.tenths % 10}s`;
  }
}
