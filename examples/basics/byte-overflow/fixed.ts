function brighten(level: number): number {
  return Math.min(level + 1, 255);
}

console.log(brighten(254));
console.log(brighten(255));
