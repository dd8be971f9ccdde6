fn main() {
    let stored: u64 = 5_000_000_000;
    let upload: u32 = 2_048;

    let total: u64 = stored + upload; //~ ERROR E0308
    //~| ERROR E0277
    println!("{total} bytes");
}
