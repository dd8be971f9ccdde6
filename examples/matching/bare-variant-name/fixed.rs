#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Lift {
    Moving,
    Stopped,
}

fn doors(lift: Lift) -> &'static str {
    match lift {
        Lift::Moving => "Closed",
        Lift::Stopped => "Open",
    }
}

fn main() {
    println!("{}", doors(Lift::Stopped));
}
