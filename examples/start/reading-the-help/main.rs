fn main() {
    let seats_left = 28;
    println!("{seats_left} seats left");

    seats_left = 27; //~ ERROR E0384
    println!("{seats_left} seats left");
}
