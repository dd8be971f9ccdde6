fn main() {
    let mut seats_left = 28;
    println!("{seats_left} seats left");

    seats_left = 27;
    println!("{seats_left} seats left");
}
