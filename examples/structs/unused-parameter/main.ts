type User = { name: string };
type Team = { members: number };
// ---cut---
type Id<T> = { value: number };
//           ^^^^^^^^^^^^^^^^^ no `T` in here

const user: Id<User> = { value: 501 };
const team: Id<Team> = user;

console.log(`Opening team ${team.value}`);
