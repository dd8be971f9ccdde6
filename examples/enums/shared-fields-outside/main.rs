#![allow(dead_code)]
// ---cut---
enum Why {
    Fixed,
    Duplicate,
}

enum Event {
    Opened { title: String },
    Closed(Why),
}

struct Entry {
    author: String,
    event: Event,
}

fn show(entry: &Entry) {
    let what = match &entry.event {
        Event::Opened { title } => {
            format!("opened {title}")
        }
        Event::Closed(Why::Fixed) => "fixed it".into(),
        //            ^^^^^^^^^^ a pattern in a pattern
        Event::Closed(Why::Duplicate) => {
            "found a duplicate".into()
        }
    };
    println!("{} {what}", entry.author);
}

fn main() {
    let event = Event::Closed(Why::Fixed);
    show(&Entry { author: "Mei".into(), event });
}
