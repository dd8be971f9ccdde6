#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Upload {
    Queued,
    Sending(u8),
    Done { url: String, bytes: u32 },
}

fn main() {
    let url = String::from("/cv.pdf");
    let uploads = [
        Upload::Queued,
        Upload::Sending(40),
        Upload::Done { url, bytes: 812 },
    ];

    for upload in uploads {
        // ^?
        println!("{upload:?}");
    }
}
