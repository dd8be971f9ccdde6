fn main() {
    let mut retries: u32 = 2;

    let writer = &raw mut retries;
    let reader = writer.cast_const();

    // SAFETY: `retries` is alive, and nothing borrows it.
    unsafe { *writer += 1 };

    // SAFETY: as above.
    println!("{}", unsafe { *reader });
}
