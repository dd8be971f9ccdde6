const boxes = 25;
const carriage = boxes >= 20 ? "free" : 450;
//    ^?

console.log(`Carriage: ${carriage}`);
