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
    fn print(&self, entry: &f64) {
        //~^ ERROR E0053
        println!("{entry:.2}");
    }
}

fn main() {
    Money.print(&Entry::Text("Thank you".into()));
}
