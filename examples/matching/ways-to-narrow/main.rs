#![allow(dead_code)]
// ---cut---
enum Attachment {
    Text(String),
    Lines(Vec<String>),
    Failed(String),
    Link(String),
    File(u32),
}

fn preview(item: &Attachment) -> String {
    match item {
        Attachment::Text(text) => text.clone(),
        Attachment::Lines(lines) => lines.join(" / "),
        Attachment::Failed(message) => message.clone(),
        Attachment::Link(url) => format!("Link to {url}"),
        Attachment::File(n) => format!("File of {n} bytes"),
    }
}

fn main() {
    let lines =
        vec!["Hello".into(), "Anyone there?".into()];
    println!("{}", preview(&Attachment::Lines(lines)));
    println!("{}", preview(&Attachment::File(2048)));
}
