function initial(name: string): string {
  return [...name].slice(0, 1).join("");
}

console.log(JSON.stringify(initial("Ada")));
console.log(JSON.stringify(initial("🦀 Club")));
