#[derive(Clone, Copy)]
enum Reminder {
    Email,
    Sms(u32),
    Post { pages: u32, stamp: u32 },
}

fn pence(reminder: Reminder) -> u32 {
    match reminder {
        Reminder::Email => 0,
        Reminder::Sms(length) => length.div_ceil(160) * 4,
        //                       ^?
        Reminder::Post { pages, stamp } => {
            let printing = pages * 6;
            printing + stamp
        }
    }
}

fn main() {
    println!("{}", pence(Reminder::Email));
    println!("{}", pence(Reminder::Sms(200)));
    let letter = Reminder::Post { pages: 2, stamp: 85 };
    println!("{}", pence(letter));
}
