type Payout = { kind: "bank"; days: number };

function wait(payout: Payout): number {
  switch (payout.kind) {
    case "bank":
      return payout.days;
    default:
      payout.kind satisfies never;
      throw new Error("Unknown payout");
  }
}

console.log(wait({ kind: "bank", days: 3 }));
