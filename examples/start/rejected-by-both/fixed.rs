fn main() {
    let seats_left: u32 = 28;

    println!("{seats_left} seats left");
}
