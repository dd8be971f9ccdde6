/// Days of up to 8 hours have no overtime
#[behaviour]
fn ordinary() {
    for (week, expected) in [
        ([8, 8, 7, 8, 4, 0, 0], (35, 0)),
        ([8, 8, 8, 8, 8, 8, 8], (56, 0)),
        ([0, 0, 0, 0, 0, 0, 0], (0, 0)),
    ] {
        let totals: (u32, u32) = split_hours(week);
        equal!("The split of `{week:?}`", totals, expected);
    }
}

/// Overtime is counted day by day
#[behaviour]
fn overtime() {
    for (week, expected) in [
        ([8, 10, 8, 8, 6, 0, 0], (38, 2)),
        ([9, 0, 0, 0, 0, 0, 12], (16, 5)),
    ] {
        let totals: (u32, u32) = split_hours(week);
        equal!("The split of `{week:?}`", totals, expected);
    }
}

/// A week of six days does not compile
#[rejected(E0308)]
fn six_days() {
    split_hours([8, 8, 8, 8, 8, 0]);
}

/// A `Vec`, which may have any length, does not compile
#[rejected(E0308)]
fn any_length() {
    split_hours(vec![8, 8, 8, 8, 8, 0, 0]);
}
