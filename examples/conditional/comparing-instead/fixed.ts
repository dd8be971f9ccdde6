type Build =
  { kind: "queued" } | { kind: "failed"; step: string };
// ---cut---
function report(build: Build): void {
  if (build.kind === "queued") {
    console.log("Waiting");
  }
  if (build.kind === "failed") {
    console.log(`Broken at ${build.step}`);
  }
}
// ---cut-after---
report({ kind: "queued" });
