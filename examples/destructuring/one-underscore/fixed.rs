#![allow(dead_code)]
// ---cut---
enum Source {
    Local(String),
    Git(String, String), // address, branch
}

fn main() {
    let source = Source::Local("../ui".into());

    match source {
        Source::Local(_) => println!("On disk"),
        Source::Git(..) => println!("Remote"),
    }
}
