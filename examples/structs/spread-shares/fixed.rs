#![allow(dead_code)]
// ---cut---
#[derive(Clone)]
struct Email {
    urgent: bool,
    to: Vec<String>,
}

fn main() {
    let template = Email { urgent: false, to: vec![] };

    let mut reminder =
        Email { urgent: true, ..template.clone() };
    reminder.to.push(String::from("ana"));

    println!("{:?}", template.to);
}
