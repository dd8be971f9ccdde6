import { match } from "ts-pattern";

type Payment =
  | { kind: "charge"; pence: number }
  | { kind: "refund"; pence: number };

function isPayment(value: unknown): value is Payment {
  return (
    typeof value === "object" &&
    value !== null &&
    "kind" in value &&
    (value.kind === "charge" || value.kind === "refund") &&
    "pence" in value &&
    typeof value.pence === "number"
  );
}

const data: unknown = JSON.parse('{ "kind": "dispute" }');

if (isPayment(data)) {
  const label = match(data)
    .with({ kind: "charge" }, () => "in")
    .with({ kind: "refund" }, () => "out")
    .exhaustive();
  console.log(label);
} else {
  console.log("refused");
}
