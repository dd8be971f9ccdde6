#[derive(Debug)]
struct Seat {
    row: u32,
}

fn main() {
    let seat = Seat { row: 9 };
    println!("{seat} is in row {}", seat.row); //~ ERROR E0277
}
