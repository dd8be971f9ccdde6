function missing(name: string): never {
  throw new Error(`${name} is not set`);
}

const settings = new Map([
  ["PORT", 8080],
  ["WORKERS", 4],
]);

for (const name of ["PORT", "WORKERS"]) {
  const value = settings.get(name) ?? missing(name);
  console.log(`${name} is ${value}`);
}
