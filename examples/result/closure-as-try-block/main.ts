function parse(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error("invalid digit");
  return Number(text);
}

// ---cut---
let km: number;
try {
  km = parse("5") + parse("two");
} catch {
  km = 0;
}

console.log(`${km} km logged`);
