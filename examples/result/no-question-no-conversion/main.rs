#![allow(dead_code)]
use std::num::ParseIntError;

// ---cut---
#[derive(Debug)]
enum Bad {
    NotANumber(ParseIntError),
}

impl From<ParseIntError> for Bad {
    fn from(cause: ParseIntError) -> Self {
        Bad::NotANumber(cause)
    }
}

fn distance(text: &str) -> Result<u32, Bad> {
    text.parse::<u32>() //~ ERROR E0308
}

fn main() {
    println!("{:?}", distance("12"));
}
