function parse(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error("invalid digit");
  return Number(text);
}

const metres = parse("940");
console.log(`Summit at ${metres}`);
