fn main() {
    let team = vec!["Ana", "Bo"];

    let mut lunch = team;
    //              ^^^^ the list moves here
    lunch.push("Visitor");

    println!("At lunch: {}", lunch.len());
    println!("On the team: {}", team.len());
    //~^ ERROR E0382
}
