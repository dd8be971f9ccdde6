// fails: Two loops
export class Pages {
  #total: number;
  #size: number;
  #offset = 0;

  constructor(total: number, size: number) {
    this.#total = total;
    this.#size = size;
  }

  *[Symbol.iterator]() {
    this.#offset = 0;
    while (this.#offset < this.#total) {
      yield this.#offset;
      this.#offset += this.#size;
    }
  }
}
