// fails: `country` has to
const RATES = new Map([
  ["GB", 20],
  ["DE", 19],
  ["HK", 0],
]);

export function tax(json: string): number | undefined {
  const invoice: unknown = JSON.parse(json);
  if (typeof invoice !== "object" || invoice === null)
    return undefined;
  if (!("net" in invoice && "country" in invoice))
    return undefined;

  const { net, country } = invoice;
  if (typeof net !== "number") return undefined;
  if (typeof country !== "string") return undefined;

  const rate = RATES.get(country) ?? 0;
  return rate === undefined
    ? undefined
    : (net * rate) / 100;
}
