// fails: Later changes
export type Step =
  | { kind: "add"; amount: number }
  | { kind: "atMost"; max: number };
export type Rule = (n: number) => number;

function ruleFor(step: Step): Rule {
  switch (step.kind) {
    case "add": {
      const { amount } = step;
      return (n) => n + amount;
    }
    case "atMost": {
      const { max } = step;
      return (n) => Math.min(n, max);
    }
  }
}

export function compile(steps: readonly Step[]): Rule {
  return (n) =>
    steps
      .map(ruleFor)
      .reduce((value, rule) => rule(value), n);
}
