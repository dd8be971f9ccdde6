type Route = "health" | "export";

function parse(path: string): Route | undefined {
  if (path === "/health") return "health";
  return path === "/export" ? "export" : undefined;
}

const PAGES: Record<Route, string> = {
  health: "Up",
  export: "Exported",
};

const route = parse("/export");
console.log(route ? PAGES[route] : "No such page");
