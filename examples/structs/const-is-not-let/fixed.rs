struct Email {
    subject: String,
    to: Vec<String>,
}

fn main() {
    let subject = String::from("Invoice");
    let mut email = Email { subject, to: vec![] };

    email.subject = String::from("Overdue");
    email.to.push(String::from("ana"));
    println!("{} to {}", email.subject, email.to[0]);
}
