enum Entry {
    Amount(f64),
    Text(String),
}
// ---cut---
trait Printer {
    fn print(&self, entry: &Entry);
}

struct Money;

impl Printer for Money {
    fn print(&self, entry: &Entry) {
        match entry {
            Entry::Amount(n) => println!("{n:.2}"),
            Entry::Text(text) => println!("{text}"),
        }
    }
}

fn main() {
    Money.print(&Entry::Amount(19.5));
    Money.print(&Entry::Text("Thank you".into()));
}
