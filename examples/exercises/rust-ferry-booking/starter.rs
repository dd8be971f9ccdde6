enum Booking {
    OnFoot { people: u32 },
    Car { people: u32 },
    Van { people: u32, metres: u32 },
}

fn deck_fee(booking: &Booking) -> u32 {
    match booking {
        Booking::OnFoot { .. } => 0,
        Booking::Car { .. } => 40,
        Booking::Van { metres, .. } => *metres * 15,
    }
}

fn fare(booking: &Booking) -> u32 {
    let people = match booking {
        Booking::OnFoot { people } => *people,
        Booking::Car { people } => *people,
        Booking::Van { people, .. } => *people,
    };
    people * 12 + deck_fee(booking)
}
