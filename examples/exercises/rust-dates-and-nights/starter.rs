use std::ops::Add;

/// Days since the hotel opened.
#[derive(Clone, Copy)]
struct Date(u32);

impl Add for Date {
    type Output = Date;

    fn add(self, other: Date) -> Date {
        Date(self.0 + other.0)
    }
}
