function share(balance: number, people: number): number {
  if (people === 0) return 0;
  return Math.trunc(balance / people);
}

console.log(share(-7, 2));
console.log(share(7, 0));
