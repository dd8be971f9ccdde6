#![allow(dead_code)]
enum Event {
    Ping,
    Leak { room: String },
}
// ---cut---
fn record(event: Event, log: &mut Vec<Event>) {
    if let Event::Leak { room } = &event {
        println!("Water in the {room}");
        log.push(event);
    }
}

fn main() {
    let mut log = Vec::new();
    record(Event::Leak { room: "loft".into() }, &mut log);
    println!("{} logged", log.len());
}
