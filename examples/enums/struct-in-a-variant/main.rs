struct Comment {
    text: String,
}

enum Event {
    Reopened,
    Comment(Comment),
}

fn quote(comment: &Comment) {
    println!("> {}", comment.text);
}

fn main() {
    let comment = Comment { text: "Same here".into() };
    let events = [Event::Reopened, Event::Comment(comment)];
    for event in &events {
        match event {
            Event::Comment(comment) => quote(comment),
            Event::Reopened => println!("Reopened"),
        }
    }
}
