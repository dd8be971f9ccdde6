const hosts = ["north", "south"];

const first = hosts.some((host) => host === "north");
const again = hosts.some((host) => host === "north");
console.log(first, again);
