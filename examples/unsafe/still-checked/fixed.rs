fn main() {
    let frame: Vec<u8> = vec![3, 9, 8, 7];
    let start = frame.as_ptr();

    // SAFETY: `frame` is alive, and has a first byte.
    unsafe {
        let length = usize::from(*start);
        println!("{}", frame[length]);
    }
}
