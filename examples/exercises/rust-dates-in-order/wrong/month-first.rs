// fails: A book is overdue
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Date {
    month: u8,
    day: u8,
    year: u16,
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    due < today
}
