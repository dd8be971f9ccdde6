function percentOff(code: string): number | undefined {
  return code === "SPRING" ? 15 : undefined;
}
// ---cut---
const offer = percentOff("WINTER");
if (offer !== undefined) console.log(`${offer}% off`);
else console.log("Full price");
