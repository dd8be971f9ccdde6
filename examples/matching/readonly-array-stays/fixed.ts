function preview(item: string | readonly string[]): string {
  if (typeof item === "string") return item.trim();
  return item.join(" / ");
}

console.log(preview(["Hello", "Anyone there?"]));
