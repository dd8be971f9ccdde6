#![allow(dead_code)]
enum Line {
    Deposit(i32),
    Card { shop: String, pence: i32 },
}
// ---cut---
impl Line {
    fn shop(&self) -> Option<&str> {
        match self {
            Self::Card { shop, .. } => Some(shop.as_str()),
            Self::Deposit(_) => None,
        }
    }
}

fn main() {
    let statement = vec![
        Line::Deposit(5000),
        Line::Card { shop: "Bakery".into(), pence: 320 },
    ];
    for line in &statement {
        let shop = line.shop();
        //  ^?
        match shop {
            Some(name) => println!("{name}"),
            None => println!("No shop"),
        }
    }
}
