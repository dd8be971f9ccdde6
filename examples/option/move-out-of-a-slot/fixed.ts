class Printer {
  label: string | undefined = "Porto";

  print() {
    const label = this.label;
    this.label = undefined;
    return label;
  }
}

const printer = new Printer();
console.log(printer.print());
console.log(printer.print());
