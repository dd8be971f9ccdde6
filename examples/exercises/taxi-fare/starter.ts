export class Meter {
  pence = 0;

  drive(miles: number): void {
    this.pence += miles * 200;
  }

  fare(): number {
    this.pence += 150;
    if (this.pence < 500) this.pence = 500;
    return this.pence;
  }
}
