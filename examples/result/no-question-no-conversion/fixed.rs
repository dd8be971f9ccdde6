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
    Ok(text.parse::<u32>()?)
}

fn main() {
    println!("{:?}", distance("12"));
}
