#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Upload {
    Failed(String, u8),
}

fn main() {
    let files = ["cv.pdf", "photo.png"].map(String::from);
    let uploads = files.map(|file| Upload::Failed(file, 3));
    println!("{uploads:?}");
}
