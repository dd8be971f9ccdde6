const hosts = ["north", "south"];

for (const host of hosts) console.log(`Ping ${host}`);
console.log("Done");
