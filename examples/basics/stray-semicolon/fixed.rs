fn eggs_in(boxes: u32) -> u32 {
    boxes * 6
}

fn main() {
    println!("{}", eggs_in(4));
}
