fn charge(cents: u32) -> Result<(), &'static str> {
    if cents > 5000 { Err("declined") } else { Ok(()) }
}

fn main() {
    match charge(7500) {
        Ok(()) => println!("Tickets sent"),
        Err(why) => println!("Card {why}"),
    }
}
