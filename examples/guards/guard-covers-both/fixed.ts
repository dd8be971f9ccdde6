type Travel = "bus" | "train" | "plane";

function decide(travel: Travel, receipt: boolean): string {
  if ((travel === "bus" || travel === "train") && receipt) {
    return "Pay";
  }
  return "Hold";
}

console.log(decide("bus", false));
