type User = { kind: "user"; name: string };
type Team = { kind: "team"; name: string; members: number };
type Id<T> = { value: number; of?: T };

function suspend(user: Id<User>) {
  console.log(`Suspended user ${user.value}`);
}

const mei: Id<User> = { value: 501 };
suspend(mei);
