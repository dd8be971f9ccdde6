fn heading(subject: Option<&str>) -> String {
    match subject {
        None => "No subject".into(),
        Some("") => "Left blank".into(),
        Some(text) => format!("Re: {text}"),
    }
}

fn main() {
    println!("{}", heading(Some("No sound")));
    println!("{}", heading(None));
    println!("{}", heading(Some("")));
}
