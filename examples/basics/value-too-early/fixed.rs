fn carriage(boxes: u32) -> u32 {
    if boxes >= 20 {
        return 0;
    }
    450
}

fn main() {
    println!("{}", carriage(25));
}
