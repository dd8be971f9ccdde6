use std::num::ParseIntError;

fn main() -> Result<(), ParseIntError> {
    let metres: u32 = "940".parse()?;
    println!("Summit at {metres}");
    Ok(())
}
