type Invoice = { total: number; lines: string[] };

const rates = new Map([["GB", 0.2]]);
const invoice: Invoice = { total: 40, lines: [] };

const rate = rates.get("FR");
if (rate === undefined) console.log("No rate for FR");
else console.log(invoice.total * rate);
console.log(invoice.lines.length);
