use std::ops::Add;

/// Days since the hotel opened.
#[derive(Clone, Copy)]
struct Date(u32);

struct Nights(u32);

impl Add<Nights> for Nights {
    type Output = Self;

    fn add(mut self, Nights(extra): Nights) -> Self {
        self.0 += extra;
        self
    }
}

impl Add<Nights> for Date {
    type Output = Self;

    fn add(self, stay: Nights) -> Self {
        let Nights(day) = Nights(self.0) + stay;
        Self(day)
    }
}
