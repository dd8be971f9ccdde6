const jingle = 5;
const padded = (seconds: number) => seconds + jingle;

let total = 0;
const append = (seconds: number) => {
  total += padded(seconds);
};

append(90);
append(300);
console.log(`${total}s`);
