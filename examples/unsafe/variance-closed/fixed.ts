function withFooter(row: readonly (number | string)[]) {
  return [...row, "Thank you"];
}

interface Printer {
  print: (entry: number | string) => void;
}

const money: Printer = {
  print(entry: number | string) {
    if (typeof entry === "string") console.log(entry);
    else console.log(entry.toFixed(2));
  },
};

for (const entry of withFooter([19.5])) money.print(entry);
