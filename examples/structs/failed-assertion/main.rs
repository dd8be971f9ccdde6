#[derive(Debug, PartialEq)]
//       ^^^^^ lets the assertion print a seat
struct Seat {
    row: u32,
    place: u32,
}

fn main() {
    let given = Seat { row: 9, place: 5 };
    let booked = Seat { row: 9, place: 4 };

    assert_eq!(given, booked); //~ PANIC
    println!("Seats match");
}
