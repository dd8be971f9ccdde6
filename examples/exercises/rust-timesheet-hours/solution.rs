enum Entry {
    Shift { start: u32, end: u32 },
    CallOut(u32),
    Holiday,
}

fn paid_hours(entry: Entry) -> u32 {
    match entry {
        Entry::Shift { start, end } => end - start,
        Entry::CallOut(hours) => {
            let with_travel = hours + 1;
            with_travel * 2
        }
        Entry::Holiday => 8,
    }
}
