use std::error::Error;
use std::fmt;

#[derive(Debug)]
enum Bad {
    TooHigh,
}

impl fmt::Display for Bad {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Bad::TooHigh => {
                write!(f, "higher than Everest")
            }
        }
    }
}

impl Error for Bad {}
//   ^^^^^^^^^^^^^ needs `Debug` and `Display`
// ---cut-after---

fn check(metres: u32) -> Result<u32, Bad> {
    if metres > 9000 {
        Err(Bad::TooHigh)
    } else {
        Ok(metres)
    }
}

fn summary(text: &str) -> Result<String, Box<dyn Error>> {
    let metres = check(text.parse()?)?;
    Ok(format!("Summit at {metres}"))
}

fn main() {
    match summary("9400") {
        Ok(line) => println!("{line}"),
        Err(why) => println!("{why}"),
    }
}
