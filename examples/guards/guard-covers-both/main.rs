#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Travel {
    Bus,
    Train,
    Plane,
}

fn decide(travel: Travel, receipt: bool) -> &'static str {
    match travel {
        Travel::Bus | Travel::Train if receipt => "Pay",
        _ => "Hold",
    }
}

fn main() {
    println!("{}", decide(Travel::Bus, false));
}
