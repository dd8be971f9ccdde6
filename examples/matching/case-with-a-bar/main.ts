function nextStep(code: number): string {
  switch (code) {
    case 301:
    case 308:
      return "follow";
    case 502 | 504:
      // ^^^^^^^^^ one number: 510
      return "retry";
    default:
      return "give up";
  }
}

for (const code of [308, 502, 504, 510]) {
  console.log(`${code}: ${nextStep(code)}`);
}
