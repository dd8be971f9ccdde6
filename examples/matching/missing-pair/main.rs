#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Change {
    Same,
    Edited,
    Deleted,
}
use Change::{Deleted, Edited, Same};

fn plan(here: Change, there: Change) -> &'static str {
    match (here, there) {
        //~^ ERROR E0004
        (Same, Same) => "Nothing to do",
        (_, Same) => "Push",
        (Same, _) => "Pull",
        (Edited, _) => "Conflict",
        (Deleted, Deleted) => "Forget",
    }
}

fn main() {
    println!("{}", plan(Deleted, Edited));
}
