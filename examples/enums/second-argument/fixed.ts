function failed(file: string, retriesLeft = 3) {
  return { kind: "failed", file, retriesLeft } as const;
}

const uploads = ["cv.pdf", "photo.png"].map((file) =>
  failed(file),
);

console.log(uploads.map((u) => u.retriesLeft).join(" "));
console.log(["10", "10"].map((n) => parseInt(n)).join(" "));
