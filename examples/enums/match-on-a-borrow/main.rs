#![allow(dead_code)]
enum Notice {
    Email(String),
    Post { pages: u32 },
}
// ---cut---
fn sheets(notice: &Notice) -> u32 {
    match notice {
        Notice::Post { pages } => *pages,
        //             ^?
        _ => 0,
    }
}

fn main() {
    let letter = Notice::Post { pages: 2 };
    println!("Load {} sheets", sheets(&letter));
    println!("Printed {} sheets", sheets(&letter));
}
