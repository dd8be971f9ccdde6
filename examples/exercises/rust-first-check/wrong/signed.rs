// fails: A negative
fn seats_left(sold: i32) -> i32 {
    120 - sold
}
