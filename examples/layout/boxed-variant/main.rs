#![allow(dead_code)]
// ---cut---
enum Inline {
    Parked,
    Signed([u8; 1024]),
}

enum Boxed {
    Parked,
    Signed(Box<[u8; 1024]>),
    //     ^^^^^^^^^^^^^^^ only an address
}

fn main() {
    println!("Inline: {}", size_of::<Inline>());
    println!("Boxed: {}", size_of::<Boxed>());
}
