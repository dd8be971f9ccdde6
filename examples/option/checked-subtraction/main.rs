fn room_left(limit: u32, packed: u32) -> Option<u32> {
    limit.checked_sub(packed)
}

fn main() {
    println!("{:?}", room_left(2000, 1800));
    println!("{:?}", room_left(2000, 2300));
}
