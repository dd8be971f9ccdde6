const queue = ["Ana", "Bo", "Cy"];

for (const name of queue) {
  console.log(`Serving ${name}`);
}
queue.length = 0;
console.log(`${queue.length} waiting`);
