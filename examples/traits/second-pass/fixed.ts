function* mirrors() {
  yield "north";
  yield "south";
}

const hosts = mirrors().toArray();
const probed = hosts.length;
const fetched = hosts.length;
console.log(`${probed} probed, ${fetched} fetched`);
