function fail(why: string): never {
  throw new Error(why);
}

function shout(region: string | undefined): string {
  if (region === undefined) fail("No region");
  return region.toUpperCase();
}

console.log(shout("west"));
