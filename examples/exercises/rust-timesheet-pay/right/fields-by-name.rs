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
        Entry::Absent => 0,
        Entry::Worked(shift) => {
            shift.hours * rate + shift.overtime * rate * 2
        }
        Entry::Drove { odometer } => {
            (odometer.1 - odometer.0) * 45
        }
    }
}
