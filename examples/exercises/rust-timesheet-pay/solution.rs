struct Shift {
    hours: u32,
    overtime: u32,
}

enum Entry {
    Worked(Shift),
    Drove { odometer: (u32, u32) }, // start, end
    Absent,
}

fn pay(entry: Entry, rate: u32) -> u32 {
    match entry {
        Entry::Worked(Shift { hours, overtime }) => {
            (hours + 2 * overtime) * rate
        }
        Entry::Drove { odometer: (start, end) } => {
            (end - start) * 45
        }
        Entry::Absent => 0,
    }
}
