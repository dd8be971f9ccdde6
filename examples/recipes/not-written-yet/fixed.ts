function render(report: "text" | "html"): string {
  switch (report) {
    case "text":
      return "3 passed";
    case "html":
      return "<p>3 passed</p>";
  }
}

console.log(render("text"));
console.log(render("html"));
