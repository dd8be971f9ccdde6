enum Key {
    Typed(char),
    Function(u8),
}

fn action(key: Key) -> &'static str {
    match key {
        Key::Typed(symbol) => {
            match symbol.to_ascii_lowercase() {
                ' ' | '#' => "skip",
                '0'..='9' | 'a'..='f' => "insert",
                _ => "beep",
            }
        }
        Key::Function(..=4 | 9..) => "beep",
        Key::Function(5..=8) => "swatch",
    }
}
