type Test =
  { kind: "skipped" } | { kind: "ran"; seconds: number };

function report(test: Test): void {
  if (test.kind === "ran" && test.seconds > 5) {
    console.log(`Took ${test.seconds}s`);
  }
}

report({ kind: "ran", seconds: 9 });
