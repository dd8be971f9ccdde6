fn byte_at(frame: &[u8], index: usize) -> Option<u8> {
    if index >= frame.len() {
        return None;
    }
    // SAFETY: `index` is less than the length.
    Some(unsafe { *frame.get_unchecked(index) })
}

fn main() {
    let frame = [3, 9, 8, 7];

    println!("{:?}", byte_at(&frame, 1));
    println!("{:?}", byte_at(&frame, 4));
}
