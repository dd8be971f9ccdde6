function percentOff(code: string): number | undefined {
  return code === "SPRING" ? 15 : undefined;
}
// ---cut---
console.log(`${percentOff("WINTER")}% off`);
