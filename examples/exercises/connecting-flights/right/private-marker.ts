export class Journey {
  private readonly checked = true;
  readonly stops: readonly string[];

  private constructor(stops: string[]) {
    this.stops = Object.freeze(stops.slice());
  }

  static from(stops: string[]) {
    return stops.length >= 2 ? new this(stops) : undefined;
  }
}
