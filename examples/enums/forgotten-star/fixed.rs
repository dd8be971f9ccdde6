#![allow(dead_code)]
// ---cut---
enum Fee {
    Flat(i32),
    Waived,
}

impl Fee {
    fn pence(&self) -> i32 {
        match self {
            Self::Flat(pence) => *pence,
            Self::Waived => 0,
        }
    }
}

fn main() {
    println!("{}", Fee::Flat(150).pence());
}
