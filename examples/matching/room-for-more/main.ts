// @errors: 2366
// From a library, which may add reasons later.
type Reason =
  | "empty"
  | "invalid-digit"
  | "too-large"
  | "too-small"
  | "zero"
  | (string & {});

function advice(reason: Reason): string {
  switch (reason) {
    case "empty":
      return "Enter an amount";
    case "invalid-digit":
      return "Use digits only";
    case "too-large":
      return "Enter less";
    case "too-small":
      return "Enter more";
    case "zero":
      return "Zero is not allowed";
  }
}

console.log(advice("empty"));
