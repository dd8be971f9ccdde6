#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Mode {
    Debug,
    Release,
    Profile, // added later
}

fn parse_mode(text: &str) -> Option<Mode> {
    match text {
        "debug" => Some(Mode::Debug),
        "release" => Some(Mode::Release),
        _ => None,
    }
}

fn main() {
    println!("{:?}", parse_mode("profile"));
}
