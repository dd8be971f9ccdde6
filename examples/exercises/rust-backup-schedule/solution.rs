enum Schedule {
    Manual,
    Every(u32),
    Monthly { day: u8, hour: u8 },
}

fn describe(schedule: Schedule) -> String {
    match schedule {
        Schedule::Manual => String::from("On request"),
        Schedule::Every(minutes) => {
            format!("Every {minutes} min")
        }
        Schedule::Monthly { day, hour } => {
            format!("Day {day} at {hour}:00")
        }
    }
}
