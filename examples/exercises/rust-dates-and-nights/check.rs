/// A date plus some nights is a later date
#[behaviour]
fn later() {
    for (day, nights, sum) in
        [(100, 3, 103), (7, 0, 7), (0, 14, 14)]
    {
        let date: Date = Date(day) + Nights(nights);
        equal!(
            "The number in `Date({day}) + Nights({nights})`",
            date.0,
            sum as u32
        );
    }
}

/// Nights plus nights is a longer stay
#[behaviour]
fn longer() {
    for (first, second, sum) in [(3, 2, 5), (0, 9, 9)] {
        let stay: Nights = Nights(first) + Nights(second);
        equal!(
            "The number in `Nights({first}) + Nights({second})`",
            stay.0,
            sum as u32
        );
    }
}

/// `Date(100) + Date(103)` does not compile
#[rejected(E0308, E0277, E0369)]
fn two_dates() {
    let _ = Date(100) + Date(103);
}

/// `Date(100) + 3` does not compile
#[rejected(E0308, E0277, E0369)]
fn bare_number() {
    let _ = Date(100) + 3;
}
