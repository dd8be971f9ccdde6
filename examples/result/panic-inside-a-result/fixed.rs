fn each(hours: u32, staff: &str) -> Result<u32, String> {
    match staff.parse::<u32>() {
        Ok(0) => Err("no staff".into()),
        Ok(count) => Ok(hours / count),
        Err(why) => Err(why.to_string()),
    }
}

fn main() {
    println!("{}", each(40, "0").unwrap_or(8));
}
