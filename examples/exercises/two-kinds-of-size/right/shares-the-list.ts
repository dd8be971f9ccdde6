export interface Gallery {
  /** In photos. */
  size(): number;
}

export interface Upload {
  /** In bytes. */
  size(): number;
}

export class Album implements Gallery {
  #photos: number[] = [];

  add(bytes: number): void {
    this.#photos.push(bytes);
  }

  size(): number {
    return this.#photos.length;
  }

  asUpload(): Upload {
    const photos = this.#photos;
    return {
      size() {
        let total = 0;
        for (const bytes of photos) total += bytes;
        return total;
      },
    };
  }
}
