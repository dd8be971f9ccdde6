type Step =
  | { kind: "lint" }
  | { kind: "staging" }
  | { kind: "preview"; pull: number };

type Deployment = Exclude<Step, { kind: "lint" }>;
//   ^?

function host(deployment: Deployment): string {
  switch (deployment.kind) {
    case "staging":
      return "staging";
    case "preview":
      return `preview-${deployment.pull}`;
  }
}

function run(step: Step) {
  if (step.kind === "lint") return console.log("Linting");

  console.log("Taking the lock");
  console.log(`To ${host(step)}`);
  //                     ^^^^ narrowed, so it fits
}

run({ kind: "preview", pull: 41 });
