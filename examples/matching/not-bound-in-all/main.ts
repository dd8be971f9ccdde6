// @errors: 2339
type Failure =
  | { kind: "busy"; wait: number }
  | { kind: "throttled"; wait: number }
  | { kind: "timeout" };

function delay(failure: Failure): number {
  switch (failure.kind) {
    case "busy":
    case "throttled":
    case "timeout":
      return failure.wait;
  }
}

console.log(delay({ kind: "timeout" }));
