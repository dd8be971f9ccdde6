/** Indexes a list whose length an earlier stage has checked: a miss is a bug in the lab. */
export function at<T>(list: readonly T[], index: number): T {
  const item = list.at(index);
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${list.length}.`);
  return item;
}

export function repeat<T>(item: T, count: number): T[] {
  return new Array<T>(count).fill(item);
}

/** The first item whose name an earlier item already has. */
export function findRepeated<T extends { name: string }>(items: readonly T[]): T | undefined {
  const seen = new Set<string>();
  return items.find(({ name }) => seen.size === seen.add(name).size);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function inWords(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
