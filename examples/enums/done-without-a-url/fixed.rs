#![allow(dead_code)]
#[derive(Debug)]
enum Upload {
    Queued,
    Sending(u8),
    Done { url: String, bytes: u32 },
}
// ---cut---
fn main() {
    let url = String::from("/cv.pdf");
    let upload = Upload::Done { url, bytes: 812 };
    println!("{upload:?}");
}
