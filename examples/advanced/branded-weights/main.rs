#[derive(Clone, Copy)]
struct Kilograms(f64);
#[derive(Clone, Copy)]
struct Pounds(f64);

fn fee(bag: Kilograms) -> u32 {
    if bag.0 > 23.0 { 65 } else { 0 }
}

fn main() {
    fee(Kilograms(18.0));
    fee(Pounds(40.0)); //~ ERROR E0308
    fee(40.0); //~ ERROR E0308
}
