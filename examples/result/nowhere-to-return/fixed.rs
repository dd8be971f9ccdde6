fn main() {
    match "940m".parse::<u32>() {
        Ok(metres) => println!("Summit at {metres}"),
        Err(why) => println!("{why}"),
    }
}
