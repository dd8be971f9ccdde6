#![allow(dead_code)]
// ---cut---
enum Stage {
    Draft = 10,
    LegalCheck = 12, // added this week
    Review = 11,
    Published = 30,
}

fn main() {
    println!("{}", Stage::Review as u8);
}
