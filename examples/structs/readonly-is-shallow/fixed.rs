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
fn direct(email: &mut Email) {
    email.subject = String::from("Test");
    email.to.push(String::from("tester"));
}

fn by_alias(email: &mut Email) {
    let writable: &mut Email = email;
    writable.subject = String::from("Test");
}
