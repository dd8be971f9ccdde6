#![allow(dead_code)]
// ---cut---
enum Fee {
    Flat(i32),
    Waived,
}

impl Fee {
    fn pence(&self) -> i32 {
        match self {
            Self::Flat(pence) => pence, //~ ERROR E0308
            Self::Waived => 0,
        }
    }
}

fn main() {
    println!("{}", Fee::Flat(150).pence());
}
