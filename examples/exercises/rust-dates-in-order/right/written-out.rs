use std::cmp::Ordering;

#[derive(Debug, PartialEq, Eq)]
struct Date {
    day: u8,
    month: u8,
    year: u16,
}

impl Ord for Date {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |d: &Self| (d.year, d.month, d.day);
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for Date {
    fn partial_cmp(
        &self,
        other: &Self,
    ) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

fn is_overdue(due: &Date, today: &Date) -> bool {
    due < today
}
