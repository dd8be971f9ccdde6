#![allow(dead_code)]
// ---cut---
enum Notice {
    Email(String),
    Post { pages: u32 },
}

fn send(notice: Notice, history: &mut Vec<Notice>) {
    match notice {
        Notice::Email(address) => println!("To {address}"),
        Notice::Post { .. } => println!("By post"),
    }
    history.push(notice); //~ ERROR E0382
}

fn main() {
    let mut history = Vec::new();
    let address = String::from("ines@example.org");
    send(Notice::Email(address), &mut history);
    println!("{} sent", history.len());
}
