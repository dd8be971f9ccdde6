const SHIFT_HOURS: &str = "8";

fn main() {
    let why = "the built-in shift should be a number";
    let hours: u32 = SHIFT_HOURS.parse().expect(why);
    println!("{hours} hours");
}
