#[derive(PartialEq, PartialOrd)]
struct Date {
    day: u8,
    month: u8,
    year: u16,
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    due < today
}
