type Outcome<Why> =
  | { kind: "paid"; pence: number }
  | { kind: "declined"; why: Why };

function takings(cash: Outcome<never>): number {
  switch (cash.kind) {
    case "paid":
      return cash.pence;
    case "declined":
      return cash.why;
  }
}

console.log(takings({ kind: "paid", pence: 450 }));
