// fails: Any other character
enum Key {
    Typed(char),
    Function(u8),
}

fn action(key: Key) -> &'static str {
    match key {
        Key::Typed('0'..='9' | 'A'..='f') => "insert",
        Key::Typed('#' | ' ') => "skip",
        Key::Function(5..=8) => "swatch",
        Key::Typed(_) | Key::Function(_) => "beep",
    }
}
