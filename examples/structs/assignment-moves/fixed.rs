#![allow(dead_code)]
#[derive(Clone)]
struct Email {
    subject: String,
    to: Vec<String>,
}
// ---cut---
fn main() {
    let subject = String::from("Invoice");
    let invoice = Email { subject, to: vec![] };

    let mut reminder = invoice.clone();
    reminder.subject = String::from("Overdue");

    println!("Second: {}", reminder.subject);
    println!("First: {}", invoice.subject);
}
