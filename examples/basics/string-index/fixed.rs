fn main() {
    let seat = "c12";
    println!(
        "Row {}",
        String::from_iter(seat.chars().take(1))
    );
}
