#![allow(dead_code)]
// ---cut---
enum Failure {
    Busy(u32),
    Throttled(u32),
    Timeout,
}

fn delay(failure: &Failure) -> u32 {
    match failure {
        Failure::Busy(wait)
        | Failure::Throttled(wait)
        | Failure::Timeout => *wait,
        //~^ ERROR E0408
        //~| ERROR E0381
    }
}

fn main() {
    println!("{}", delay(&Failure::Timeout));
}
