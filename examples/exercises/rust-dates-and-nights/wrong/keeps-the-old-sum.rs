// fails: `Date(100) + Date
use std::ops::Add;

/// Days since the hotel opened.
#[derive(Clone, Copy)]
struct Date(u32);

#[derive(Clone, Copy)]
struct Nights(u32);

impl Add<Nights> for Date {
    type Output = Date;

    fn add(self, other: Nights) -> Date {
        Date(self.0 + other.0)
    }
}

impl Add for Nights {
    type Output = Nights;

    fn add(self, other: Nights) -> Nights {
        Nights(self.0 + other.0)
    }
}

impl Add for Date {
    type Output = Date;

    fn add(self, other: Date) -> Date {
        Date(self.0 + other.0)
    }
}
