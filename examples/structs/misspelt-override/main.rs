#![allow(dead_code)]
// ---cut---
struct Limits {
    retries: u32,
    timeout: u32,
}

fn main() {
    let limits = Limits { retries: 3, timout: 5 };
    //~^ ERROR E0560
    println!("Waiting {} seconds", limits.timeout);
}
