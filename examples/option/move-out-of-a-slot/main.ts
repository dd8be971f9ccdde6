class Printer {
  label: string | undefined = "Porto";

  print() {
    return this.label;
  }
}

const printer = new Printer();
console.log(printer.print());
console.log(printer.print());
