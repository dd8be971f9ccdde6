type Cell = { value: number | string };

function redact(cells: readonly Cell[]): void {
  for (const cell of cells) cell.value = "hidden";
}

const amounts = [{ value: 19.5 }];
redact(amounts);

for (const { value } of amounts) {
  console.log(value.toFixed(2)); //~ THROWS TypeError
}
