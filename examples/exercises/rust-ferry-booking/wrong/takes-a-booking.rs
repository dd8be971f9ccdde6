// fails: Passing a whole booking
enum Vehicle {
    Car,
    Van { metres: u32 },
}

enum Travel {
    OnFoot,
    Driving(Vehicle),
}

struct Booking {
    people: u32,
    travel: Travel,
}

fn deck_fee(booking: &Booking) -> u32 {
    match booking.travel {
        Travel::OnFoot => 0,
        Travel::Driving(Vehicle::Car) => 40,
        Travel::Driving(Vehicle::Van { metres }) => {
            metres * 15
        }
    }
}

fn fare(booking: &Booking) -> u32 {
    booking.people * 12 + deck_fee(booking)
}
