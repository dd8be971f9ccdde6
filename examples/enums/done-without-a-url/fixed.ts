type Upload =
  | { kind: "queued" }
  | { kind: "sending"; percent: number }
  | { kind: "done"; url: string; bytes: number };
// ---cut---
const upload: Upload = {
  kind: "done",
  url: "/cv.pdf",
  bytes: 812,
};
console.log(upload);
