type Route =
  | { kind: "health" }
  | { kind: "photo"; id: number }
  | { kind: "export" };
// ---cut---
function page(route: Route): string {
  switch (route.kind) {
    case "health":
      return "Up";
    case "photo":
      return `Café, photo ${route.id}`;
    case "export":
      return "Exported";
  }
}

console.log(page({ kind: "export" }));
