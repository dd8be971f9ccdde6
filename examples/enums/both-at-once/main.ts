type Outcome = { url: string } | { reason: string };

function report(outcome: Outcome) {
  console.log("url" in outcome ? "Saved" : "Refused");
}

report({ url: "/cv.pdf", reason: "virus found" });
