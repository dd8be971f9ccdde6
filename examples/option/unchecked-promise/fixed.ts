const postage = new Map([
  ["FR", 450],
  ["DE", 500],
]);

const cents = postage.get("PT");

if (cents === undefined)
  console.log("We cannot post there");
else console.log(`Total: ${cents + 1200}`);
