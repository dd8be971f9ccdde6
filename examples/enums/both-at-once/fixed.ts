type Outcome =
  | { kind: "saved"; url: string }
  | { kind: "refused"; reason: string };

function report(outcome: Outcome) {
  console.log(
    outcome.kind === "saved" ? "Saved" : "Refused",
  );
}

report({ kind: "refused", reason: "virus found" });
