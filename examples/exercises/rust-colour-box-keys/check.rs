/// Hexadecimal digits are inserted
#[behaviour]
fn inserted() {
    for symbol in "0123456789abcdefABCDEF".chars() {
        equal!(
            "The action for {symbol:?}",
            action(Key::Typed(symbol)),
            "insert"
        );
    }
}

/// A `#` or a space is skipped
#[behaviour]
fn skipped() {
    returns!(action(Key::Typed('#')), "skip");
    returns!(action(Key::Typed(' ')), "skip");
}

/// Any other character beeps
#[behaviour]
fn beeps() {
    for symbol in "gGzZ/:@`_!é\t".chars() {
        equal!(
            "The action for {symbol:?}",
            action(Key::Typed(symbol)),
            "beep"
        );
    }
}

/// Function keys 5 to 8 pick a swatch, and the others beep
#[behaviour]
fn function_keys() {
    for number in [5, 6, 7, 8] {
        equal!(
            "The action for function key {number}",
            action(Key::Function(number)),
            "swatch"
        );
    }
    for number in [4, 9, 1, 12, 0, 255] {
        equal!(
            "The action for function key {number}",
            action(Key::Function(number)),
            "beep"
        );
    }
}

/// A new kind of key stops `action` compiling
#[new_variant(Key, Backspace, action)]
fn grows() {}
