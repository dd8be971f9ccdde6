enum Change {
    Same,
    Edited(u32),
}
// ---cut---
use Change::{Edited, Same};

fn plan(here: &Change, there: &Change) -> String {
    match (here, there) {
        (Same, Same) => "Nothing to do".into(),
        (Same, Edited(n)) => format!("Fetch {n} bytes"),
        (Edited(n), Same) => format!("Send {n} bytes"),
        (Edited(_), Edited(_)) => "Conflict".into(),
    }
}

fn main() {
    println!("{}", plan(&Edited(512), &Same));
}
