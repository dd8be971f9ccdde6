// fails: `Plan` allows
export type Plan =
  { kind: "retry"; status: number } | { kind: "stop" };

export function plan(status: number) {
  switch (status) {
    case 429:
    case 502:
    case 504:
      return { kind: "retry", status } as const;
    default:
      return { kind: "stop" } as const;
  }
}
