enum Entry {
    Shift { start: u32, end: u32 },
    CallOut(u32),
    Holiday,
}

fn paid_hours(entry: Entry) -> u32 {
    let (hours, rate) = match entry {
        Entry::Holiday => (8, 1),
        Entry::CallOut(worked) => (worked + 1, 2),
        Entry::Shift { start: from, end: to } => {
            (to - from, 1)
        }
    };
    hours * rate
}
