const RATES = new Map([
  ["GB", 20],
  ["DE", 19],
  ["HK", 0],
]);

const isObject = (
  value: unknown,
): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export function tax(json: string): number | undefined {
  const data: unknown = JSON.parse(json);
  if (!isObject(data) || typeof data.net !== "number")
    return;
  for (const [country, rate] of RATES) {
    if (data.country === country)
      return data.net * (rate / 100);
  }
}
