function includes(file: string): string[] {
  switch (file) {
    case "app.conf":
      return ["log.conf", "db.conf"];
    case "db.conf":
      return ["pool.conf"];
    default:
      return [];
  }
}
// ---cut---
const pending = ["app.conf"];

for (const file of pending) {
  console.log(`Reading ${file}`);
  pending.push(...includes(file));
}
