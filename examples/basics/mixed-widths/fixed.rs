fn main() {
    let stored: u64 = 5_000_000_000;
    let upload: u32 = 2_048;

    let total: u64 = stored + u64::from(upload);
    println!("{total} bytes");
}
