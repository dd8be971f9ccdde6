#![allow(dead_code)]
// ---cut---
use std::num::IntErrorKind;

fn advice(reason: &IntErrorKind) -> &'static str {
    match reason {
        IntErrorKind::Empty => "Enter an amount",
        IntErrorKind::InvalidDigit => "Use digits only",
        IntErrorKind::PosOverflow => "Enter less",
        IntErrorKind::NegOverflow => "Enter more",
        IntErrorKind::Zero => "Zero is not allowed",
        _ => "Check the amount",
    }
}

fn main() {
    println!("{}", advice(&IntErrorKind::Empty));
}
