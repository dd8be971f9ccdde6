interface Playable {
  /** In seconds. */
  length(): number;
}

interface Downloadable {
  /** In bytes. */
  length(): number;
}

class Episode implements Playable, Downloadable {
  length(): number {
    return 1800;
  }
}

const file: Downloadable = new Episode();
console.log(`${file.length()} bytes`);
