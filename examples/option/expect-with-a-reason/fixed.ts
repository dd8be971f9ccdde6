const postage = new Map([
  ["FR", 450],
  ["DE", 500],
  ["PT", 650],
]);
// ---cut---
function expect<T>(
  value: T | null | undefined,
  why: string,
): T {
  if (value === undefined || value === null) {
    throw new Error(why);
  }
  return value;
}

const why = "every listed country should have a rate";
const cents = expect(postage.get("PT"), why);

console.log(`Total: ${cents + 1200}`);
