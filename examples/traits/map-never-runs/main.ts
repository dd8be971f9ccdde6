const hosts = ["north", "south"];

hosts.values().map((host) => console.log(`Ping ${host}`));
//    ^^^^^^^^ an iterator, not an array
console.log("Done");
