export class Meter {
  pence = 0;

  drive(miles: number): void {
    this.pence += miles * 200;
  }

  fare(this: Readonly<Meter>): number {
    return Math.max(this.pence + 150, 500);
  }
}
