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
    return this;
  }
}
