interface Payment {
  kind: "payment";
  pence: number;
}

interface Refund {
  kind: "refund";
  pence: number;
}

function charge(payment: Payment) {
  console.log(`Charged ${payment.pence}p`);
}

function repay(refund: Refund) {
  console.log(`Repaid ${refund.pence}p`);
}

const refund: Refund = { kind: "refund", pence: 3000 };
repay(refund);
