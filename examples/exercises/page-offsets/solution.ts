export class Pages {
  #total: number;
  #size: number;

  constructor(total: number, size: number) {
    this.#total = total;
    this.#size = size;
  }

  *[Symbol.iterator]() {
    for (let at = 0; at < this.#total; at += this.#size) {
      yield at;
    }
  }
}
