// @errors: 2304
const Lift = {
  Moving: "moving",
  Stopped: "stopped",
} as const;
type Lift = (typeof Lift)[keyof typeof Lift];

function doors(lift: Lift) {
  switch (lift) {
    case Lift.Moving:
      return "Closed";
    case Stopped:
      return "Open";
  }
}

console.log(doors(Lift.Stopped));
