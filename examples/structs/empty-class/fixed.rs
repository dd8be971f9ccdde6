struct Confirmed;

fn delete_team(name: &str, _proof: Confirmed) {
    println!("Deleted {name}");
}

fn main() {
    delete_team("Design", Confirmed);
}
