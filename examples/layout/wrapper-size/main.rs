#![allow(dead_code)]
// ---cut---
struct VanId(u32);

fn main() {
    println!("u32: {}", size_of::<u32>());
    println!("VanId: {}", size_of::<VanId>());

    let speeds: [u32; 4] = [30, 75, 40, 20];
    let plain = speeds.iter();
    let mapped = speeds.iter().map(|mph| mph * 8 / 5);

    println!("iter: {}", size_of_val(&plain));
    println!("iter and map: {}", size_of_val(&mapped));
}
