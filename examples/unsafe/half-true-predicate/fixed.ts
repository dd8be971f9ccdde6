type Reference = string | number;

function isCode(ref: Reference) {
  return typeof ref === "string";
}

function show(ref: Reference): string {
  if (isCode(ref)) return ref.toUpperCase();
  return ref.toFixed(0);
}

console.log(show("inv-2041"));
