function reserve(free: number, wanted: number): number {
  if (wanted > free) throw new Error("sold out");
  return free - wanted;
}

try {
  const left: number = reserve(3, 5);
  console.log(`${left} seats left`);
} catch {
  console.log("Sorry, sold out");
}
