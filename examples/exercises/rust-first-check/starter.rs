fn seats_left(sold: u32) -> u32 {
    let capacity: u32 = "120";

    capacity - sold
}
