type User =
  | { kind: "admin"; name: string }
  | { kind: "guest"; name: string };

function resetSettings(user: User): void {
  if (user.kind !== "admin") {
    console.log("Admins only");
    return;
  }
  console.log(`Settings reset by ${user.name}`);
}

resetSettings({ kind: "guest", name: "Noor" });
