use std::num::ParseIntError;

// ---cut---
fn altitude(text: &str) -> Result<u32, ParseIntError> {
    text.parse()
}

fn summary(text: &str) -> Result<String, ParseIntError> {
    Ok(format!("Summit at {}", altitude(text)?))
}

fn main() {
    match summary("940m") {
        Ok(line) => println!("{line}"),
        Err(_) => println!("Check the log"),
    }
}
