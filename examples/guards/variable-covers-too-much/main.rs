#[derive(Clone, Copy, PartialEq)]
enum Team {
    Sales,
    Finance,
}

fn route(author: Team, mine: Team) -> &'static str {
    match author {
        //~^ ERROR E0004
        team if team == mine => "Ask another team",
    }
}

fn main() {
    println!("{}", route(Team::Sales, Team::Finance));
}
