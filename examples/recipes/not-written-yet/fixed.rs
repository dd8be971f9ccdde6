enum Report {
    Text,
    Html,
}

fn render(report: &Report) -> String {
    match report {
        Report::Text => String::from("3 passed"),
        Report::Html => String::from("<p>3 passed</p>"),
    }
}

fn main() {
    println!("{}", render(&Report::Text));
    println!("{}", render(&Report::Html));
}
