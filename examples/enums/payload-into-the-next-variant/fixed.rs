#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Card {
    Active(String),
    Blocked(String),
}

impl Card {
    fn block(&mut self) {
        match self {
            Self::Active(holder) => {
                *self = Self::Blocked(holder.clone());
            }
            Self::Blocked(_) => {}
        }
    }
}

fn main() {
    let mut card = Card::Active(String::from("Noor"));
    card.block();
    println!("{card:?}");
}
