struct Person {
    team: Option<String>,
}

fn mailing_list(person: &Person) -> Option<String> {
    let team = person.team.as_ref()?;
    Some(format!("{team}@example.com"))
}

fn main() {
    let asha = Person { team: Some("design".into()) };
    println!("{:?}", mailing_list(&asha));
}
