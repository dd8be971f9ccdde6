// fails: It counts
fn seats_left(sold: u32) -> u32 {
    sold - 120
}
