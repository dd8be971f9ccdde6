#![allow(dead_code)]
// ---cut---
struct Email {
    urgent: bool,
    to: Vec<String>,
}

fn main() {
    let template = Email { urgent: false, to: vec![] };

    let mut reminder = Email { urgent: true, ..template };
    reminder.to.push(String::from("ana"));

    println!("{:?}", template.to); //~ ERROR E0382
}
