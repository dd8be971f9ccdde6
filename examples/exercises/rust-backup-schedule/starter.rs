enum Kind {
    Manual,
    Every,
    Monthly,
}

struct Schedule {
    kind: Kind,
    minutes: u32,
    day: u8,
    hour: u8,
}

fn describe(schedule: Schedule) -> String {
    let minutes = schedule.minutes;
    let (day, hour) = (schedule.day, schedule.hour);
    match schedule.kind {
        Kind::Manual => String::from("On request"),
        Kind::Every => format!("Every {minutes} min"),
        Kind::Monthly => format!("Day {day} at {hour}:00"),
    }
}
