type Stage = "Draft" | "Published";

function publish(stage: Stage): Stage {
  return stage === "Draft" ? "Published" : stage;
}

let stage: Stage = "Draft";
publish(stage);
console.log(stage);
