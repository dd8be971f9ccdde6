type Upload =
  | { readonly kind: "failed"; reason: string }
  | { readonly kind: "done"; url: string };

function done(url: string): Upload {
  return { kind: "done", url };
}

function show(upload: Upload) {
  if (upload.kind === "done") {
    console.log(upload.url.length);
  }
}

let upload: Upload = {
  kind: "failed",
  reason: "timeout",
};
upload = done("/cv.pdf");
show(upload);
