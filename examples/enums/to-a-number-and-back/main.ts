const CODES = { Draft: 10, Published: 30 } as const;
type Stage = keyof typeof CODES;

function fromCode(code: number): Stage | undefined {
  switch (code) {
    case 10:
      return "Draft";
    case 30:
      return "Published";
    default:
      return undefined;
  }
}

for (const code of [CODES.Published, 7]) {
  console.log(
    `${code}: ${fromCode(code) ?? "not a stage"}`,
  );
}
