// The player wants this for its queue.
Array.prototype.toString = function () {
  return this.join(" then ");
};
console.log(`${["Intro", "Interview"]}`);

// Elsewhere, unrelated code builds a URL.
console.log(`/episodes?ids=${[4, 8]}`);
//                         ^^^^^^^^^ should give `4,8`
