fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

fn main() {
    match '7' {
        c if is_digit(c) => println!("digit"),
        _ => println!("other"),
    }
}
