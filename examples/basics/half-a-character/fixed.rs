fn initial(name: &str) -> String {
    String::from_iter(name.chars().take(1))
}

fn main() {
    println!("{:?}", initial("Ada"));
    println!("{:?}", initial("🦀 Club"));
}
