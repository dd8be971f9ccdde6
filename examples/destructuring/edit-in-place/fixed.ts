type Line =
  | { kind: "item"; name: string; count: number }
  | { kind: "giftWrap" };
// ---cut---
function addOne(line: Line): void {
  if (line.kind === "item") {
    line.count += 1;
  }
}

const line: Line = { kind: "item", name: "Tea", count: 2 };
addOne(line);
console.log(`${line.count} x ${line.name}`);
