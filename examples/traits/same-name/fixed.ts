interface Playable {
  length(): number;
}

interface Downloadable {
  length(): bigint;
}

class Episode implements Playable {
  seconds = 1800;

  length(): number {
    return this.seconds;
  }

  asDownload(): Downloadable {
    return { length: () => 7_200_000n };
  }
}

const pilot = new Episode();
console.log(`${pilot.length()} seconds`);
console.log(`${pilot.asDownload().length()} bytes`);
