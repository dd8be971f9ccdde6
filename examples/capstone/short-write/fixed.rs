use std::io::Write;

fn main() {
    let mut space: [u8; 4] = [0; 4];
    let mut output = &mut space[..];

    match output.write_all(b"Exported") {
        Ok(()) => println!("Sent it all"),
        Err(_) => println!("Failed to send"),
    }
}
