/// `deck_fee` prices a `Vehicle`
#[behaviour]
fn fees() {
    returns!(deck_fee(&Vehicle::Car), 40);
    returns!(deck_fee(&Vehicle::Van { metres: 5 }), 75);
    returns!(deck_fee(&Vehicle::Van { metres: 8 }), 120);
}

/// The fare covers the people and any vehicle
#[behaviour]
fn fares() {
    let travel = Travel::OnFoot;
    equal!(
        "The fare for 3 people on foot",
        fare(&Booking { people: 3, travel }),
        36
    );
    let travel = Travel::Driving(Vehicle::Car);
    equal!(
        "The fare for 2 people and a car",
        fare(&Booking { people: 2, travel }),
        64
    );
    let travel =
        Travel::Driving(Vehicle::Van { metres: 6 });
    equal!(
        "The fare for 1 person and a 6-metre van",
        fare(&Booking { people: 1, travel }),
        102
    );
}

/// Passing a whole booking to `deck_fee` does not compile
#[rejected(E0308)]
fn whole_booking() {
    let _ = |booking: &Booking| deck_fee(booking);
}

/// A new vehicle stops `deck_fee` from compiling
#[new_variant(Vehicle, Motorbike, deck_fee)]
fn new_vehicle() {}
