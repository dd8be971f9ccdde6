fn split_hours(week: Vec<u32>) -> u32 {
    let mut ordinary = 0;
    for hours in week {
        ordinary += hours;
    }
    ordinary
}
