fn announce(names: Vec<&str>) {
    println!("Lunch for {}", names.join(" and "));
}

fn main() {
    let team = vec!["Ana", "Bo"];

    announce(team);
    println!("{} chairs", team.len()); //~ ERROR E0382
}
