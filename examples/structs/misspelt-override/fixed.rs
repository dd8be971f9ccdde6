#![allow(dead_code)]
// ---cut---
struct Limits {
    retries: u32,
    timeout: u32,
}

fn main() {
    let limits = Limits { retries: 3, timeout: 5 };
    println!("Waiting {} seconds", limits.timeout);
}
