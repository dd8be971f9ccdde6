fn seats_left(sold: u32) -> u32 {
    return 120 - sold;
}

fn main() {
    println!("{}", seats_left(92));
}
