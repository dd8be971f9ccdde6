function hasKind(body: string): boolean {
  const data: unknown = JSON.parse(body);
  return (
    typeof data === "object" &&
    data !== null &&
    "kind" in data
  );
}

console.log(hasKind('{ "kind": "charge" }'));
