export class Till {
  #rate: number;
  #limit: number;

  constructor(rate: number, limit: number) {
    this.#rate = rate;
    this.#limit = limit;
  }

  accepts(pence: number): boolean {
    return pence <= this.#limit;
  }

  convert(pence: number): number {
    return Math.round(pence * this.#rate);
  }
}

export function quotes(
  till: Till,
  prices: readonly number[],
): number[] {
  return prices
    .filter((pence) => till.accepts(pence))
    .map((pence) => till.convert(pence));
}
