function badge(team: string | undefined): string {
  const name = team?.trim();
  if (name === undefined || name === "") return "VISITOR";
  return name.toUpperCase();
}

console.log(badge(" Design "));
console.log(badge("   "));
