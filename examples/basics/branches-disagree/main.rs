fn main() {
    let boxes = 25;
    let carriage = if boxes >= 20 { "free" } else { 450 };
    //~^ ERROR E0308

    println!("Carriage: {carriage}");
}
