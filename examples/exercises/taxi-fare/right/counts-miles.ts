export class Meter {
  #miles = 0;

  drive(miles: number): void {
    this.#miles += miles;
  }

  fare(): number {
    const due = 150 + this.#miles * 200;
    return due < 500 ? 500 : due;
  }
}
