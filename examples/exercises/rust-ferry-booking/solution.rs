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

fn deck_fee(vehicle: &Vehicle) -> u32 {
    match vehicle {
        Vehicle::Car => 40,
        Vehicle::Van { metres } => *metres * 15,
    }
}

fn fare(booking: &Booking) -> u32 {
    let deck = match &booking.travel {
        Travel::OnFoot => 0,
        Travel::Driving(vehicle) => deck_fee(vehicle),
    };
    booking.people * 12 + deck
}
