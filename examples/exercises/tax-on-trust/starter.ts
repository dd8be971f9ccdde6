const RATES = new Map([
  ["GB", 20],
  ["DE", 19],
  ["HK", 0],
]);

export function tax(json: string): number | undefined {
  const invoice: any = JSON.parse(json);
  const rate = RATES.get(invoice.country)!;
  return ((invoice.net as number) * rate) / 100;
}
