type Stage = "draft" | "review" | "published";
// ---cut---
function moveTo(stage: Stage) {
  console.log(`Moved to ${stage}`);
}

moveTo("review");
//      ^|
