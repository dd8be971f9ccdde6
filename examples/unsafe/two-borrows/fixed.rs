fn main() {
    let mut frame: [u8; 4] = [0, 7, 8, 9];

    let (header, body) = frame.split_at_mut(1);

    header[0] = body.len() as u8;
    body.reverse();
    println!("{frame:?}");
}
