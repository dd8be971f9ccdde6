// @erasableSyntaxOnly
const Stage = {
  Draft: "draft",
  Published: "published",
} as const;
type Stage = (typeof Stage)[keyof typeof Stage];

console.log(Stage.Draft);
