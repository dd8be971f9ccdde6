struct Printer {
    label: Option<String>,
}

impl Printer {
    fn print(&mut self) -> Option<String> {
        self.label //~ ERROR E0507
    }
}

fn main() {
    let label = Some(String::from("Porto"));
    let mut printer = Printer { label };
    println!("{:?}", printer.print());
    println!("{:?}", printer.print());
}
