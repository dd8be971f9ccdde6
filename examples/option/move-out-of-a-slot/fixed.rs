struct Printer {
    label: Option<String>,
}

impl Printer {
    fn print(&mut self) -> Option<String> {
        self.label.take()
    }
}

fn main() {
    let label = Some(String::from("Porto"));
    let mut printer = Printer { label };
    println!("{:?}", printer.print());
    println!("{:?}", printer.print());
}
