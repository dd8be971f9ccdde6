mod codes {
    #[derive(Debug)]
    pub struct Airport(String);
    //                 ^^^^^^ no `pub` on the field

    pub fn parse(text: &str) -> Option<Airport> {
        let valid = text.len() == 3
            && text.chars().all(|c| c.is_ascii_uppercase());
        valid.then(|| Airport(text.to_string()))
    }
}

fn main() {
    let honest = codes::parse("Lisbon");
    let forged = codes::Airport("Lisbon".to_string());
    //~^ ERROR E0603
    println!("{honest:?} {forged:?}");
}
