function altitude(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error("bad altitude");
  return Number(text);
}

function summary(text: string): string {
  return `Summit at ${altitude(text)}`;
}

try {
  console.log(summary("940m"));
} catch {
  console.log("Check the log");
}
