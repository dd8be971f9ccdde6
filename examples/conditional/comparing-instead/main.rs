#![allow(dead_code)]
enum Build {
    Queued,
    Failed { step: String },
}
// ---cut---
fn report(build: &Build) {
    if *build == Build::Queued {
        //~^ ERROR E0369
        println!("Waiting");
    }
    if *build == (Build::Failed { step: which }) {
        //~^ ERROR E0425
        //~| ERROR E0369
        println!("Broken");
    }
}
// ---cut-after---
fn main() {
    report(&Build::Queued);
}
