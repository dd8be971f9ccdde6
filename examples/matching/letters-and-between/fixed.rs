fn sort(symbol: char) -> &'static str {
    match symbol {
        '0'..='9' => "digit",
        'A'..='Z' | 'a'..='z' => "letter",
        _ => "other",
    }
}

fn main() {
    println!("{}, {}", sort('_'), sort('é'));
}
