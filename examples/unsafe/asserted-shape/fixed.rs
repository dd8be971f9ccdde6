struct Draft {
    total: f64,
}

struct Invoice {
    total: f64,
    lines: Vec<String>,
}

fn main() {
    let draft = Draft { total: 40.0 };
    let invoice =
        Invoice { total: draft.total, lines: Vec::new() };

    println!("{} {}", invoice.total, invoice.lines.len());
}
