enum Key {
    Typed(char),
    Function(u8),
}

fn action(key: Key) -> &'static str {
    match key {
        Key::Typed('#') => "skip",
        _ => "beep",
    }
}
