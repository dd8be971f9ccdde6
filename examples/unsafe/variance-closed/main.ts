// @errors: 2339 2322
function addFooter(row: readonly (number | string)[]) {
  row.push("Thank you");
}

interface Printer {
  print: (entry: number | string) => void;
  //     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ a property
}

const money: Printer = {
  print(entry: number) {
    console.log(entry.toFixed(2));
  },
};
