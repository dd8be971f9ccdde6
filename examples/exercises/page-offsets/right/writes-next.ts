export class Pages {
  #total: number;
  #size: number;

  constructor(total: number, size: number) {
    this.#total = total;
    this.#size = size;
  }

  [Symbol.iterator](): Iterator<number> {
    let page = 0;
    return {
      next: () => {
        const value = page++ * this.#size;
        return value < this.#total
          ? { done: false, value }
          : { done: true, value: undefined };
      },
    };
  }
}
