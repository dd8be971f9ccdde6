#![allow(dead_code)]
use std::num::ParseIntError;

// ---cut---
#[derive(Debug)]
enum Bad {
    NotANumber(ParseIntError),
    TooHigh,
}

impl From<ParseIntError> for Bad {
    fn from(cause: ParseIntError) -> Self {
        Bad::NotANumber(cause)
    }
}

fn altitude(text: &str) -> Result<u32, Bad> {
    let metres = text.parse::<u32>()?;
    //                ^^^^^^^^^^^^^^^ calls `Bad::from` on an error
    if metres > 9000 {
        Err(Bad::TooHigh)
    } else {
        Ok(metres)
    }
}

fn main() {
    println!("{:?}", altitude("940m"));
    println!("{:?}", altitude("9400"));
}
