type Upload = {
  kind: "queued" | "done" | "failed";
  url?: string;
  reason?: string;
};

const upload: Upload = {
  kind: "failed",
  reason: "timeout",
};

upload.kind = "done"; // the retry worked
//     ^^^^ the other fields stay as they were

console.log(`Saved at [${upload.url ?? ""}]`);
console.log(`Problem: ${upload.reason}`);
