fn main() {
    let usual = [8, 8, 6];

    let mut this_week = usual;
    this_week[0] = 4;

    println!("{} {}", usual[0], this_week[0]);
}
