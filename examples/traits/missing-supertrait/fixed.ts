interface Shareable {
  toString(): string;
  path(): string;
}

class Trailer implements Shareable {
  toString(): string {
    return "Trailer";
  }

  path(): string {
    return "/trailer";
  }
}

const trailer = new Trailer();
console.log(`${trailer} at ${trailer.path()}`);
