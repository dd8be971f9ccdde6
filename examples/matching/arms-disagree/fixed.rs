#![allow(dead_code)]
#[derive(Clone, Copy)]
enum Channel {
    Email,
    Sms,
    Post,
}
// ---cut---
fn quote(channel: Channel) {
    let price = match channel {
        Channel::Sms => 4,
        Channel::Post => 91,
        Channel::Email => 0,
    };
    println!("Price: {price}");
}

fn main() {
    quote(Channel::Email);
}
