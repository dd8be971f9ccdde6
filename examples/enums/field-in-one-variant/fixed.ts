type Line =
  | { kind: "deposit"; pence: number }
  | { kind: "card"; shop: string; pence: number };

function describe(line: Line): string {
  const where =
    line.kind === "card" ? line.shop : "paid in";
  return `${line.pence}p ${where}`;
}

console.log(describe({ kind: "deposit", pence: 5000 }));
