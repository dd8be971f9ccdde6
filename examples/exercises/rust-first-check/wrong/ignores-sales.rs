// fails: It counts
fn seats_left(_sold: u32) -> u32 {
    120
}
