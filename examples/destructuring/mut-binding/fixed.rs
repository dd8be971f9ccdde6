fn main() {
    let mut points = Some(100);

    if let Some(balance) = &mut points {
        *balance += 20;
        print!("{balance} and ");
    }
    println!("{points:?}");
}
