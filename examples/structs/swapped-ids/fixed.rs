struct UserId(u32);
struct TeamId(u32);

fn invite(user: UserId, team: TeamId) {
    println!("User {} joins team {}", user.0, team.0);
}

fn main() {
    let user = UserId(501);
    let team = TeamId(7);
    invite(user, team);
}
