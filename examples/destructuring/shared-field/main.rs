#![allow(dead_code)]
// ---cut---
enum Scan {
    Weight(f64),
    Barcode(String),
}

fn show(scan: &Scan) -> String {
    match scan {
        Scan::Weight(value) => format!("{value:.1} kg"),
        Scan::Barcode(value) => value.to_uppercase(),
    }
}

fn main() {
    println!("{}", show(&Scan::Weight(2.0)));
}
