function reference(id: string | number): string {
  if (typeof id === "number") id = `T-${id}`;
  return id.toUpperCase();
  //     ^?
}

console.log(reference(31));
console.log(reference("t-32"));
