#![allow(dead_code)]
#[derive(Debug)]
enum Upload {
    Queued,
    Sending(u8),
    Done { url: String, bytes: u32 },
}
// ---cut---
fn main() {
    let upload = Upload::Done { bytes: 812 }; //~ ERROR E0063
    println!("{upload:?}");
}
