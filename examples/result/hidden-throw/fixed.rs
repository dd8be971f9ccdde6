fn reserve(free: u32, wanted: u32) -> Result<u32, String> {
    if wanted > free {
        return Err("sold out".into());
    }
    Ok(free - wanted)
}

fn main() {
    match reserve(3, 5) {
        Ok(left) => println!("{left} seats left"),
        Err(why) => println!("Sorry, {why}"),
    }
}
