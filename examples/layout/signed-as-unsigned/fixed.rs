fn main() {
    // The outdoor sensor writes one degree below zero.
    let packet = (-1_i16).to_be_bytes();

    println!("{}", i16::from_be_bytes(packet));
}
