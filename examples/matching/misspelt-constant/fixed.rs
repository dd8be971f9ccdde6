#![allow(dead_code)]
// ---cut---
const STAFF: u32 = 1;
const SECURITY: u32 = 2;

fn access(badge: u32) -> &'static str {
    match badge {
        STAFF => "Offices",
        SECURITY => "Every room",
        _ => "Lobby only",
    }
}

fn main() {
    println!("{}", access(9));
}
