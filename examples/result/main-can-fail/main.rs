use std::num::ParseIntError;

fn main() -> Result<(), ParseIntError> {
    let metres: u32 = "940m".parse()?;
    println!("Summit at {metres}");
    Ok(())
}
