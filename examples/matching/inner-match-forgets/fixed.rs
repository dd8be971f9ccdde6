#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Status {
    Open,
    Pending,
    Closed,
}

fn badge(status: Status) -> &'static str {
    match status {
        Status::Closed => "Done",
        Status::Open => "Our turn",
        Status::Pending => "Their turn",
    }
}

fn main() {
    println!("{}", badge(Status::Pending));
}
