fn main() {
    let team = vec!["Ana", "Bo"];

    let mut lunch = team.clone();
    lunch.push("Visitor");

    println!("At lunch: {}", lunch.len());
    println!("On the team: {}", team.len());
}
