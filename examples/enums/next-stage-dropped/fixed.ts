type Stage = "Draft" | "Published";

function publish(stage: Stage): Stage {
  return stage === "Draft" ? "Published" : stage;
}

let stage: Stage = "Draft";
stage = publish(stage);
console.log(stage);
