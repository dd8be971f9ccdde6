fn split_hours(week: [u32; 7]) -> (u32, u32) {
    let mut totals = (0, 0);
    for hours in week {
        totals.0 += hours.min(8);
        totals.1 += hours.saturating_sub(8);
    }
    totals
}
