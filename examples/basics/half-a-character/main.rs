fn initial(name: &str) -> String {
    let mut text = String::from(name);
    text.truncate(1); //~ PANIC
    text
}

fn main() {
    println!("{:?}", initial("Ada"));
    println!("{:?}", initial("🦀 Club"));
}
