// @errors: 2339
function preview(item: string | readonly string[]): string {
  if (Array.isArray(item)) return item.join(" / ");
  return item.trim();
}

console.log(preview(["Hello", "Anyone there?"]));
