fn stay(nights: u8) -> &'static str {
    match nights {
        1..=3 => "In range",
        _ => "Neither",
    }
}

fn main() {
    println!("{}", stay(2));
}
