function announce(names: readonly string[]) {
  console.log(`Lunch for ${names.join(" and ")}`);
}

const team = ["Ana", "Bo"];

announce(team);
console.log(`${team.length} chairs`);
