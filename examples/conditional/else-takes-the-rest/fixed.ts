type Build =
  | { kind: "passed" }
  | { kind: "failed"; step: string }
  | { kind: "timedOut" }; // added later

function badge(build: Build): string {
  switch (build.kind) {
    case "failed":
      return `failing at ${build.step}`;
    case "passed":
      return "passing";
    case "timedOut":
      return "timed out";
  }
}

console.log(badge({ kind: "passed" }));
console.log(badge({ kind: "failed", step: "lint" }));
console.log(badge({ kind: "timedOut" }));
