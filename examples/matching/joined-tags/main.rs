enum Change {
    Same,
    Edited(u32),
}

fn traffic(here: &Change, there: &Change) -> u32 {
    match (here, there) {
        (Change::Edited(bytes), Change::Same) => *bytes,
        _ => 0,
    }
}

fn main() {
    let here = Change::Edited(512);
    println!("{}", traffic(&here, &Change::Same));
}
