// fails: A `Vec`
fn split_hours(week: Vec<u32>) -> (u32, u32) {
    let mut ordinary = 0;
    let mut overtime = 0;
    for hours in week {
        let extra = if hours > 8 { hours - 8 } else { 0 };
        ordinary += hours - extra;
        overtime += extra;
    }
    (ordinary, overtime)
}
