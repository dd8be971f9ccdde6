const cache = new Map<string, number | undefined>();
cache.set("Asha", 204);
cache.set("Bruno", undefined); // known to have no phone

for (const name of ["Asha", "Bruno", "Chen"]) {
  const entry = cache.get(name);
  if (entry !== undefined) {
    console.log(`${name}: ${entry}`);
  } else if (cache.has(name)) {
    console.log(`${name}: no phone`);
  } else {
    console.log(`${name}: ask the server`);
  }
}
