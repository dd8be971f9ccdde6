class Gain {
  readonly #percent: number;

  private constructor(percent: number) {
    this.#percent = percent;
  }

  static capped(percent: number): Gain {
    return new Gain(Math.min(percent, 100));
  }

  get percent(): number {
    return this.#percent;
  }
}

const loud = Gain.capped(400);
console.log(loud.percent);
