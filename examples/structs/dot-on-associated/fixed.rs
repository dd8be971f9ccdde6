struct Cursor {
    line: u32,
}

impl Cursor {
    fn top() -> Self {
        Self { line: 1 }
    }
}

fn main() {
    let cursor = Cursor { line: 40 };
    println!("{} {}", cursor.line, Cursor::top().line);
}
