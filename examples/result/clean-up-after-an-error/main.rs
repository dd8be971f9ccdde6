use std::num::ParseIntError;

struct Lock;

impl Drop for Lock {
    fn drop(&mut self) {
        println!("unlocked");
    }
}

fn set_hours(text: &str) -> Result<u32, ParseIntError> {
    let _lock = Lock;
    let hours = text.parse()?;
    println!("saved");
    Ok(hours)
}

fn main() {
    match set_hours("eight") {
        Ok(hours) => println!("{hours} hours"),
        Err(_) => println!("refused"),
    }
}
