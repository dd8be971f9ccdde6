struct Email {
    subject: String,
    to: Vec<String>,
}

fn main() {
    let subject = String::from("Invoice");
    let mut email = Email { subject, to: vec![] };
    direct(&mut email);
    by_alias(&mut email);
    println!("{} to {}", email.subject, email.to[0]);
}
// ---cut---
fn direct(email: &Email) {
    email.subject = String::from("Test"); //~ ERROR E0594
    email.to.push(String::from("tester")); //~ ERROR E0596
}

fn by_alias(email: &Email) {
    let writable: &mut Email = email; //~ ERROR E0308
    writable.subject = String::from("Test");
}
