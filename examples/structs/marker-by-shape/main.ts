type User = { name: string };
type Team = { name: string; members: number };
type Id<T> = { value: number; of?: T };

function suspend(user: Id<User>) {
  console.log(`Suspended user ${user.value}`);
}

const design: Id<Team> = { value: 7 };
suspend(design);
