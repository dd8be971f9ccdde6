function tip(chosen: number | undefined): number {
  return chosen ?? 10;
}

console.log(`${tip(undefined)}%`);
console.log(`${tip(0)}%`);
