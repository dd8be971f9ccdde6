#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Upload {
    Failed { reason: String },
    Done { url: String },
}

fn mark_done(upload: &mut Upload) {
    upload.kind = "done"; //~ ERROR E0609
}

fn main() {
    let reason = String::from("timeout");
    let mut upload = Upload::Failed { reason };
    mark_done(&mut upload);
    println!("{upload:?}");
}
