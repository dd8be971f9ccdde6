mod codes {
    #[derive(Debug)]
    #[allow(dead_code)]
    pub struct Airport(String);

    pub fn parse(text: &str) -> Option<Airport> {
        let valid = text.len() == 3
            && text.chars().all(|c| c.is_ascii_uppercase());
        valid.then(|| Airport(text.to_string()))
    }
}

fn main() {
    let honest = codes::parse("Lisbon");
    let valid = codes::parse("LIS");
    println!("{honest:?} {valid:?}");
}
