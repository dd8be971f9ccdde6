export class Journey {
  stops: string[];

  constructor(stops: string[]) {
    this.stops = stops;
  }

  static from(stops: string[]): Journey | undefined {
    return stops.length < 2
      ? undefined
      : new Journey(stops);
  }
}
