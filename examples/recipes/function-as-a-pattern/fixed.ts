function classify(c: string): string {
  if (/[0-9]/.test(c)) return "digit";
  return "other";
}

console.log(classify("7"));
