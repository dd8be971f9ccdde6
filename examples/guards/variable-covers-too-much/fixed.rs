#[derive(Clone, Copy, PartialEq)]
enum Team {
    Sales,
    Finance,
}

fn route(author: Team, mine: Team) -> &'static str {
    match author {
        team if team == mine => "Ask another team",
        Team::Sales | Team::Finance => "Approve",
    }
}

fn main() {
    println!("{}", route(Team::Sales, Team::Finance));
}
