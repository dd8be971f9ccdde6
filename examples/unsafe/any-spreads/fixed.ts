function format(amount: number): string {
  return amount.toFixed(2);
}

const invoice = JSON.parse('{ "total": "19.50" }');
const total: unknown = invoice.total;

if (typeof total === "number") console.log(format(total));
else console.log("The total is not a number");
