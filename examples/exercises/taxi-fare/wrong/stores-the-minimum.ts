// fails: Looking
export class Meter {
  pence = 0;

  drive(miles: number): void {
    this.pence += miles * 200;
  }

  fare(): number {
    if (this.pence < 350) this.pence = 350;
    return this.pence + 150;
  }
}
