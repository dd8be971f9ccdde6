// @errors: 2322
type Upload =
  | { kind: "queued" }
  | { kind: "sending"; percent: number }
  | { kind: "done"; url: string; bytes: number };
// ---cut---
const upload: Upload = { kind: "done", bytes: 812 };
console.log(upload);
