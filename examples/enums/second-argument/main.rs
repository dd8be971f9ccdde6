#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Upload {
    Failed(String, u8),
}

fn main() {
    let files = ["cv.pdf", "photo.png"].map(String::from);
    let uploads = files.map(Upload::Failed); //~ ERROR E0593
    println!("{uploads:?}");
}
