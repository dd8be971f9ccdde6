#[derive(Debug, Clone, Copy)]
enum Schedule {
    Monthly { hour: u8, day: u8 },
    Every(u32),
    Manual,
}

impl Schedule {
    fn text(self) -> String {
        match self {
            Self::Monthly { hour, day } => {
                format!("Day {} at {}:00", day, hour)
            }
            Self::Every(gap) => format!("Every {gap} min"),
            Self::Manual => "On request".into(),
        }
    }
}

fn describe(schedule: Schedule) -> String {
    schedule.text()
}
