function withFooter(row: readonly (number | string)[]) {
  return [...row, "Thank you"];
}

const amounts: number[] = [19.5];
console.log(withFooter(amounts));

for (const amount of amounts) {
  console.log(amount.toFixed(2));
}
