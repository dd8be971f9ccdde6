const crab = "🦀";

console.log(`length: ${crab.length}`);
console.log(`characters: ${[...crab].length}`);
console.log(`sorts first: ${crab < "～"}`);
