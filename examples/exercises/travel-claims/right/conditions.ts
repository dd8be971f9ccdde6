export type Claim = {
  by: "taxi" | "bus" | "train" | "plane";
  cost: number;
  receipt: boolean;
};

export function review(claim: Claim): string {
  const { by, cost, receipt } = claim;
  if (by === "taxi" && cost <= 40) return "Pay";
  if ((by === "bus" || by === "train") && receipt) {
    return "Pay";
  }
  return "Hold";
}
