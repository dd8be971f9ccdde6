interface Printer {
  print(entry: number | string): void;
}

const money: Printer = {
  print(entry: number | string) {
    if (typeof entry === "string") console.log(entry);
    else console.log(entry.toFixed(2));
  },
};

money.print("Thank you");
