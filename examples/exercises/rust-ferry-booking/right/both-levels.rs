struct Booking {
    travel: Travel,
    people: u32,
}

enum Travel {
    Driving(Vehicle),
    OnFoot,
}

enum Vehicle {
    Van { metres: u32 },
    Car,
}

fn deck_fee(vehicle: &Vehicle) -> u32 {
    match *vehicle {
        Vehicle::Van { metres } => 15 * metres,
        Vehicle::Car => 40,
    }
}

fn fare(booking: &Booking) -> u32 {
    let seats = 12 * booking.people;
    match booking.travel {
        Travel::OnFoot => seats,
        Travel::Driving(Vehicle::Car) => seats + 40,
        Travel::Driving(Vehicle::Van { metres }) => {
            seats + 15 * metres
        }
    }
}
