fn main() {
    let boxes = 25;
    let carriage = if boxes >= 20 { "free" } else { "450" };

    println!("Carriage: {carriage}");
}
