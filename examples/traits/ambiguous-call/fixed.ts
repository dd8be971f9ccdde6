interface Playable {
  /** In seconds. */
  length(): number;
}

interface Downloadable {
  /** In bytes. */
  size(): number;
}

class Episode implements Playable, Downloadable {
  length(): number {
    return 1800;
  }

  size(): number {
    return 7_200_000;
  }
}

const file: Downloadable = new Episode();
console.log(`${file.size()} bytes`);
