function toKmh(mph: number): number {
  console.log(`converting ${mph}`);
  return Math.trunc((mph * 8) / 5);
}

const speeds = [30, 75, 40, 20];
const converted = speeds.values().map(toKmh);

const speeding = converted.some((kmh) => kmh > 112);
console.log(`speeding: ${speeding}`);
