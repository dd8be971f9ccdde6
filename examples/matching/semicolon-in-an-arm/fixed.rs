#![allow(dead_code)]
// ---cut---
enum Postage {
    Standard,
    Tracked(u32),
}

fn main() {
    let postage = Postage::Tracked(2);
    let days = match postage {
        Postage::Standard => 5,
        Postage::Tracked(zone) => {
            let sorting = 1;
            sorting + zone
        }
    };
    println!("{days} days");
}
