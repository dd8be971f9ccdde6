enum Report {
    Text,
    Html,
}

fn render(report: &Report) -> String {
    match report {
        Report::Text => String::from("3 passed"),
        Report::Html => todo!("HTML"), //~ PANIC
    }
}

fn main() {
    println!("{}", render(&Report::Text));
    println!("{}", render(&Report::Html));
}
