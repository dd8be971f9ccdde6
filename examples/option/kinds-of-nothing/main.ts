const sizes = [2, 4, 6];
const note = "window seat";

console.log(sizes.find((size) => size > 8));
console.log(note.match(/\d/));
console.log(note.indexOf("cake"));
