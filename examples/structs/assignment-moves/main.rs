#![allow(dead_code)]
struct Email {
    subject: String,
    to: Vec<String>,
}
// ---cut---
fn main() {
    let subject = String::from("Invoice");
    let invoice = Email { subject, to: vec![] };

    let mut reminder = invoice;
    //                 ^^^^^^^ the whole email moves
    reminder.subject = String::from("Overdue");

    println!("Second: {}", reminder.subject);
    println!("First: {}", invoice.subject); //~ ERROR E0382
}
