type Refund =
  | { kind: "card"; card: string }
  | { kind: "voucher"; voucher: string };

function pay(refund: Refund) {
  if (refund.kind === "card") {
    console.log(`Paid to card ${refund.card}`);
  } else {
    console.log(`Sent voucher ${refund.voucher}`);
  }
}

pay({ kind: "voucher", voucher: "V-81" });
