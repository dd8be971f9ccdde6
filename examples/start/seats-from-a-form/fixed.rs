fn main() {
    let booked: u32 = 2;
    let extra = "1"; // straight from a form field

    // Read the text as a number, or panic if it is not.
    let extra: u32 = extra.parse().expect("a number");

    println!("{} seats", booked + extra);
}
