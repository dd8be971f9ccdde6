fn classify(word: &str) -> &'static str {
    match word {
        _ if word.chars().all(char::is_numeric) => "amount",
        _ if word.chars().all(char::is_alphanumeric) => {
            "name"
        }
        _ => "unknown",
    }
}

fn main() {
    println!("{}", classify("1000"));
}
