#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Date {
    // The derived order follows these lines.
    year: u16,
    month: u8,
    day: u8,
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    due < today
}
