// fails: A new kind
enum Entry {
    Shift { start: u32, end: u32 },
    CallOut(u32),
    Holiday,
}

fn paid_hours(entry: Entry) -> u32 {
    match entry {
        Entry::Shift { start, end } => end - start,
        Entry::CallOut(hours) => (hours + 1) * 2,
        _ => 8,
    }
}
