#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Outcome {
    Saved { url: String },
    Refused { reason: String },
}

fn main() {
    let outcome = Outcome::Saved {
        url: String::from("/cv.pdf"),
        reason: String::from("virus found"), //~ ERROR E0559
    };

    println!("{outcome:?}");
}
