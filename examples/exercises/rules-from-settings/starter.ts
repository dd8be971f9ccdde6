export type Step =
  | { kind: "add"; amount: number }
  | { kind: "atMost"; max: number };
export type Rule = (n: number) => number;

export function compile(steps: readonly Step[]): Rule {
  return (n) => n;
}
