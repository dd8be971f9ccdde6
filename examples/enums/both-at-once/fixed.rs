#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Outcome {
    Saved { url: String },
    Refused { reason: String },
}

fn main() {
    let outcome = Outcome::Refused {
        reason: String::from("virus found"),
    };

    println!("{outcome:?}");
}
