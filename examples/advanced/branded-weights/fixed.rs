#[derive(Clone, Copy)]
struct Kilograms(f64);
#[derive(Clone, Copy)]
struct Pounds(f64);

fn fee(bag: Kilograms) -> u32 {
    if bag.0 > 23.0 { 65 } else { 0 }
}

fn main() {
    let on_the_scale = Pounds(40.0);
    let converted = Kilograms(on_the_scale.0 * 0.45359237);
    println!("{}", fee(Kilograms(18.0)));
    println!("{}", fee(converted));
    println!("{}", fee(Kilograms(40.0)));
}
