function atMost(max: number): (n: number) => number {
  return (n) => Math.min(n, max);
}

console.log(atMost(8)(11));
