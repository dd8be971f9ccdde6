#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Channel {
    Email,
    Sms,
    Post,
}

fn remind(channel: Channel) {
    match channel {
        Channel::Email => println!("Sending an email"),
        Channel::Sms => println!("Sending a text"),
        Channel::Post => println!("Printing a letter"),
    }
}

fn main() {
    remind(Channel::Sms);
}
