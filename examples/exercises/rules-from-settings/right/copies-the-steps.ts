export type Step =
  | { kind: "add"; amount: number }
  | { kind: "atMost"; max: number };
export type Rule = (n: number) => number;

export function compile(steps: readonly Step[]): Rule {
  const own = structuredClone(steps);
  return (n) => {
    for (const step of own) {
      if (step.kind === "add") n += step.amount;
      else if (step.kind === "atMost")
        n = Math.min(n, step.max);
      else step satisfies never;
    }
    return n;
  };
}
