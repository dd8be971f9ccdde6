function why(chain: string[]): string {
  if (chain.length === 0) return "Not installed";
  if (chain.length === 1) return `${chain[0]} is yours`;

  const [first] = chain;
  const between = chain.slice(1, -1);
  const last = chain.at(-1);
  const gap = between.length;
  return `${first} needs ${last} via ${gap} others`;
}

console.log(why(["app", "vite", "postcss", "nanoid"]));
