type Step =
  | { kind: "send"; to: string }
  | { kind: "skip" }
  | { kind: "halt" };

const outbox: Step[] = [
  { kind: "send", to: "Ines" },
  { kind: "skip" },
  { kind: "halt" },
  { kind: "send", to: "Tariq" },
];
// ---cut---
// The outbox: send to Ines, skip, halt, send to Tariq.
sending: for (const step of outbox) {
  switch (step.kind) {
    case "send":
      console.log(`Reminding ${step.to}`);
      break;
    case "skip":
      continue;
    case "halt":
      break sending;
  }
}
