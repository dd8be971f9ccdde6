export class Lap {
  readonly tenths: number;

  constructor(tenths: number) {
    this.tenths = tenths;
  }
}
