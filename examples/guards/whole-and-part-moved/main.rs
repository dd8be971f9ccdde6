#![allow(dead_code)]
enum Event {
    Ping,
    Leak { room: String },
}
// ---cut---
fn record(event: Event, log: &mut Vec<Event>) {
    if let leak @ Event::Leak { room } = event {
        //~^ ERROR E0382
        println!("Water in the {room}");
        log.push(leak);
    }
}

fn main() {
    let mut log = Vec::new();
    record(Event::Leak { room: "loft".into() }, &mut log);
    println!("{} logged", log.len());
}
