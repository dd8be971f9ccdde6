type Failure =
  | { kind: "busy"; wait: number }
  | { kind: "throttled"; wait: number }
  | { kind: "timeout" };

function delay(failure: Failure): number {
  switch (failure.kind) {
    case "busy":
    case "throttled":
      return failure.wait;
    case "timeout":
      return 30;
  }
}

console.log(delay({ kind: "timeout" }));
