// fails: `<` means
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Date {
    day: u8,
    month: u8,
    year: u16,
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    (due.year, due.month, due.day)
        < (today.year, today.month, today.day)
}
