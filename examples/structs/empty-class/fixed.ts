class Confirmed {
  readonly #confirmed = true;
}

function deleteTeam(name: string, _proof: Confirmed) {
  console.log(`Deleted ${name}`);
}

deleteTeam("Design", new Confirmed());
