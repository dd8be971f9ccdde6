#![allow(dead_code)]
// ---cut---
mod booking {
    pub struct Approved {
        row: u32,
        seats: u32,
    }

    pub fn approve(row: u32, seats: u32) -> Approved {
        assert!(seats <= 9, "Too many");
        Approved { row, seats }
    }

    pub fn book(party: Approved) {
        println!("Booked {} seats", party.seats);
    }
}

use booking::{approve, book};

fn main() {
    let couple = approve(12, 2);
    book(couple);
    book(approve(12, 4));
}
