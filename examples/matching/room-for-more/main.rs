#![allow(dead_code)]
// ---cut---
use std::num::IntErrorKind;

fn advice(reason: &IntErrorKind) -> &'static str {
    match reason {
        //~^ ERROR E0004
        IntErrorKind::Empty => "Enter an amount",
        IntErrorKind::InvalidDigit => "Use digits only",
        IntErrorKind::PosOverflow => "Enter less",
        IntErrorKind::NegOverflow => "Enter more",
        IntErrorKind::Zero => "Zero is not allowed",
    }
}

fn main() {
    println!("{}", advice(&IntErrorKind::Empty));
}
