enum Change {
    Same,
    Edited(u32),
}
// ---cut---
use Change::{Edited, Same};

fn traffic(here: &Change, there: &Change) -> u32 {
    match (here, there) {
        (Same, Same) => 0,
        (Edited(ours), Same) => *ours,
        //                       ^?
        (_, Edited(theirs)) => *theirs,
    }
}

fn main() {
    println!("{}", traffic(&Same, &Edited(512)));
}
