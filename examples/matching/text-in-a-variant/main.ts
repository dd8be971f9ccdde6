type Reply =
  { kind: "text"; body: string } | { kind: "timeout" };

function describe(reply: Reply): string {
  if (reply.kind === "timeout") return "No answer";
  switch (reply.body) {
    case "ok":
      return "Delivered";
    case "queued":
      return "Waiting";
    default:
      return "Not understood";
  }
}

console.log(describe({ kind: "text", body: "ok" }));
console.log(describe({ kind: "timeout" }));
