#![allow(dead_code)]
// ---cut---
enum Failure {
    Busy(u32),
    Throttled(u32),
    Timeout,
}

fn delay(failure: &Failure) -> u32 {
    match failure {
        Failure::Busy(wait) | Failure::Throttled(wait) => {
            *wait
        }
        Failure::Timeout => 30,
    }
}

fn main() {
    println!("{}", delay(&Failure::Timeout));
}
