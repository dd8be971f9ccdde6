// fails: Two dates can
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Date {
    year: u16,
    month: u8,
    day: u8,
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    due < today
}
