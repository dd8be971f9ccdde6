class Deposit {
  readonly kind = "deposit";
  pence: number;
  constructor(pence: number) {
    this.pence = pence;
  }
  change() {
    return this.pence;
  }
}

class Notice {
  readonly kind = "notice";
  text: string;
  constructor(text: string) {
    this.text = text;
  }
  change() {
    return 0;
  }
}

type Line = Deposit | Notice;

const statement: Line[] = [
  new Deposit(5000),
  new Notice("New rates"),
];
for (const line of statement) {
  console.log(line.change());
  //               ^^^^^^ every member has it
  if (line.kind === "notice") console.log(line.text);
}
