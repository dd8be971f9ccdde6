#[derive(PartialEq, PartialOrd)]
struct Millis(u32);

fn main() {
    let elapsed = Millis(2000);
    let timeout = Millis(1750);

    println!(
        "{} {}",
        elapsed > timeout,
        elapsed <= timeout
    );
}
