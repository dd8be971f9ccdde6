type Percent = { kind: "percent"; off: number };
type Pence = { kind: "pence"; off: number };

const discount: Percent | Pence = {
  kind: "pence",
  off: 10,
};
console.log(discount.off, discount.kind);
