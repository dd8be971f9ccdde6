type Upload =
  | { kind: "queued" }
  | { kind: "sending"; percent: number }
  | { kind: "done"; url: string; bytes: number };

const uploads: Upload[] = [
  { kind: "queued" },
  { kind: "sending", percent: 40 },
  { kind: "done", url: "/cv.pdf", bytes: 812 },
];

for (const upload of uploads) {
  //       ^?
  console.log(upload);
}
