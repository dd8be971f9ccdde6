fn cabin(grade: u8) -> &'static str {
    match grade {
        n if n < 3 => "Economy",
        _ => "Business",
    }
}

fn main() {
    println!("{}", cabin(2));
}
