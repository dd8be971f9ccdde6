type UserId = { readonly userId: number };
type TeamId = { readonly teamId: number };

function invite({ userId }: UserId, { teamId }: TeamId) {
  console.log(`User ${userId} joins team ${teamId}`);
}

const user: UserId = { userId: 501 };
const team: TeamId = { teamId: 7 };
invite(user, team);
