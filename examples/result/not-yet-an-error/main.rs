use std::error::Error;

#[derive(Debug)]
enum Bad {
    TooHigh,
}

fn check(metres: u32) -> Result<u32, Bad> {
    if metres > 9000 {
        Err(Bad::TooHigh)
    } else {
        Ok(metres)
    }
}

fn summary(text: &str) -> Result<String, Box<dyn Error>> {
    let metres = check(text.parse()?)?; //~ ERROR E0277
    Ok(format!("Summit at {metres}"))
}

fn main() {
    match summary("9400") {
        Ok(line) => println!("{line}"),
        Err(why) => println!("{why}"),
    }
}
