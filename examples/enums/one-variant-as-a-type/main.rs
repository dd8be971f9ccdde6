enum Event {
    Opened { title: String },
    Comment { text: String },
}

fn quote(comment: &Event::Comment) {
    //~^ ERROR E0573
    println!("> {}", comment.text);
}

fn main() {
    quote(&Event::Comment { text: "Same here".into() });
}
