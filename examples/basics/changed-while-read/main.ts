const queue = ["Ana", "Bo", "Cy"];

for (const name of queue) {
  console.log(`Serving ${name}`);
  queue.shift();
}
console.log(`${queue.length} waiting`);
