// fails: Overtime is counted
fn split_hours(week: [u32; 7]) -> (u32, u32) {
    let mut ordinary = 0;
    let mut overtime = 0;
    for hours in week {
        if hours > 8 {
            overtime += hours;
        } else {
            ordinary += hours;
        }
    }
    (ordinary, overtime)
}
