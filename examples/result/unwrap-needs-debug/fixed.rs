#[derive(Debug)]
struct Clash;

fn assign(hours: u32) -> Result<u32, Clash> {
    if hours <= 48 { Ok(hours) } else { Err(Clash) }
}

fn main() {
    println!("{}", assign(40).unwrap());
}
