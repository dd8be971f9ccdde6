function sort(symbol: string): string {
  if (/^[0-9]$/.test(symbol)) return "digit";
  if (/^[A-Za-z]$/.test(symbol)) return "letter";
  return "other";
}

console.log(`${sort("_")}, ${sort("é")}`);
