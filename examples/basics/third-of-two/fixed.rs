fn pack(eggs: u32) -> (u32, u32) {
    (eggs / 6, eggs % 6)
}

fn main() {
    let packed = pack(20);

    println!("{} left over", packed.1);
}
