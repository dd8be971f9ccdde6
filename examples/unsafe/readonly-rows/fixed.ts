type Cell = { readonly value: number | string };

function redact(cells: readonly Cell[]): Cell[] {
  return cells.map(() => ({ value: "hidden" }));
}

const amounts = [{ value: 19.5 }];
console.log(redact(amounts));

for (const { value } of amounts) {
  console.log(value.toFixed(2));
}
