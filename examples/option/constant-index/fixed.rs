fn main() {
    let box_cm = [30, 20, 10];

    println!("Depth: {}", box_cm[2]);
}
