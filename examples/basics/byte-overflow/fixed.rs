fn brighten(level: u8) -> u8 {
    level.saturating_add(1)
}

fn main() {
    println!("{}", brighten(254));
    println!("{}", brighten(255));
}
