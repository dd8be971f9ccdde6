type Card = "debit" | "credit" | "prepaid";

type Payment =
  { kind: "cash" } | { kind: "card"; card: Card };

function fee(payment: Payment): number {
  switch (payment.kind) {
    case "cash":
      return 0;
    case "card":
      switch (payment.card) {
        case "debit":
          return 5;
        case "credit":
          return 20;
        case "prepaid":
          return 10;
      }
  }
}

console.log(fee({ kind: "card", card: "prepaid" }));
