function share(balance: number, people: number): number {
  return balance / people;
}

console.log(share(-7, 2));
console.log(share(7, 0));
