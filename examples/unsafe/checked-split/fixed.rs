use std::slice::from_raw_parts_mut;

fn cut(frame: &mut [u8], at: usize) -> [&mut [u8]; 2] {
    let size = frame.len();
    assert!(at <= size, "the header is too long");
    let start = frame.as_mut_ptr();

    // SAFETY: `at <= size`, so both parts lie in `frame`,
    // and the first ends where the second begins.
    unsafe {
        let header = from_raw_parts_mut(start, at);
        let body =
            from_raw_parts_mut(start.add(at), size - at);
        [header, body]
    }
}

fn main() {
    let mut frame = [0, 7, 8, 9];

    let [header, body] = cut(&mut frame, 1);
    header[0] = body.len() as u8;
    body.reverse();
    println!("{frame:?}");

    let [_, body] = cut(&mut frame, 4);
    println!("{body:?}");
}
