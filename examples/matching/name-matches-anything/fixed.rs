fn door(entered: u32, pin: u32) -> &'static str {
    if entered == pin { "Open" } else { "Locked" }
}

fn main() {
    println!("{}", door(1111, 4827));
}
