function rate(delivered: number, sent: number): string {
  const share = delivered / sent;
  if (Number.isNaN(share)) return "Nothing sent yet";
  return `${share * 100}% delivered`;
}

console.log(rate(0, 0));
