#![allow(dead_code)]
// ---cut---
use std::convert::Infallible;

enum Outcome<Why> {
    Paid(i32),
    Declined(Why),
}

fn takings(cash: Outcome<Infallible>) -> i32 {
    match cash {
        Outcome::Paid(pence) => pence,
    }
}

fn main() {
    println!("{}", takings(Outcome::Paid(450)));
}
