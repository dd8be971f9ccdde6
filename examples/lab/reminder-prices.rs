enum Reminder {
    Email,
    Sms(u32),
    Post { pages: u32, stamp: u32 },
}

fn pence(reminder: Reminder) -> u32 {
    match reminder {
        Reminder::Email => 0,
        Reminder::Sms(length) => length.div_ceil(160) * 4,
        Reminder::Post { pages, stamp } => {
            pages * 6 + stamp
        }
    }
}
