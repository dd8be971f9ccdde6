#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Draft,
    Review,
    Published,
}

fn is_public(stage: Stage) -> bool {
    stage == Stage::Published
}

fn main() {
    let stage = Stage::Published;
    println!("On the site: {}", is_public(stage));
}
