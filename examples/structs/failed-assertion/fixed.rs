#[derive(Debug, PartialEq)]
struct Seat {
    row: u32,
    place: u32,
}

fn main() {
    let given = Seat { row: 9, place: 4 };
    let booked = Seat { row: 9, place: 4 };

    assert_eq!(given, booked);
    println!("Seats match");
}
