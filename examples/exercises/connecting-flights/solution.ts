export class Journey {
  readonly #stops: readonly string[];

  private constructor(stops: readonly string[]) {
    this.#stops = [...stops];
  }

  static from(
    stops: readonly string[],
  ): Journey | undefined {
    return stops.length < 2
      ? undefined
      : new Journey(stops);
  }

  get stops(): readonly string[] {
    return this.#stops;
  }
}
