#![allow(dead_code)]
// ---cut---
enum Via {
    Email { subject: String },
    Phone { minutes: u32 },
}

struct Ticket {
    id: u32,
    via: Via,
}

fn title(ticket: &Ticket) -> String {
    match ticket {
        Ticket { id, via: Via::Email { subject } } => {
            format!("#{id}: {subject}")
        }
        Ticket { via: Via::Phone { minutes }, .. } => {
            format!("A call of {minutes} minutes")
        }
    }
}

fn main() {
    let via = Via::Email { subject: "No sound".into() };
    println!("{}", title(&Ticket { id: 31, via }));
}
