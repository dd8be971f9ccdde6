#![allow(dead_code)]
// ---cut---
enum Contact {
    Phone(String),
    Email(String),
}

fn show(contact: &Contact) {
    match contact {
        Contact::Phone(digits) => println!("{digits}"),
        Contact::Email(address) => println!("{address}"),
    }
}

fn main() {
    show(&Contact::Phone("0123".to_string()));
}
