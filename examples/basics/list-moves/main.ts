const team = ["Ana", "Bo"];

const lunch = team;
lunch.push("Visitor");

console.log(`At lunch: ${lunch.length}`);
console.log(`On the team: ${team.length}`);
