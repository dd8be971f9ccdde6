type Route = "health" | "export";

function parse(path: string): Route | undefined {
  return path === "/health" ? "health" : undefined;
}

const PAGES: Record<Route, string> = {
  health: "Up",
  export: "Exported",
};

const route = parse("/export");
console.log(route ? PAGES[route] : "No such page");
