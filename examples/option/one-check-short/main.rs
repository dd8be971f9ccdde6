fn party_size(note: &str) -> String {
    match note.chars().find(|c| c.is_ascii_digit()) {
        Some(digit) => digit.to_string(),
        None => String::from("unknown"),
    }
}

fn main() {
    println!("{}", party_size("just me"));
}
