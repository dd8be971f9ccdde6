#![allow(dead_code)]
enum Build {
    Queued,
    Failed { step: String },
}
// ---cut---
fn report(build: &Build) {
    if let Build::Queued = build {
        println!("Waiting");
    }
    if let Build::Failed { step: which } = build {
        println!("Broken at {which}");
    }
}
// ---cut-after---
fn main() {
    report(&Build::Queued);
}
