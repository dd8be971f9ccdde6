const eggs = 100;
const boxes = Math.trunc(eggs / 6);
const pence = boxes * 150;

console.log(`${pence}p`);
