#[derive(PartialEq)]
enum Card {
    Active { failures: u8 },
    Blocked,
}

impl Card {
    fn wrong_pin(&mut self) {
        match self {
            Self::Active { failures: 2 } => {
                *self = Self::Blocked
                //      ^^^^^^^^^^^^^ the whole new value
            }
            Self::Active { failures } => *failures += 1,
            Self::Blocked => {}
        }
    }
}

fn main() {
    let mut card = Card::Active { failures: 0 };
    for attempt in [1, 2, 3] {
        card.wrong_pin();
        let blocked = card == Card::Blocked;
        println!("Try {attempt}, blocked: {blocked}");
    }
}
