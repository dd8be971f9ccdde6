type Stage = "draft" | "review" | "published";

function isPublic(stage: Stage): boolean {
  return stage === "published";
}

console.log(`On the site: ${isPublic("published")}`);
