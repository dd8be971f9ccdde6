const region = "west";
const fallback = () => region;

console.log(fallback());
console.log(fallback());
