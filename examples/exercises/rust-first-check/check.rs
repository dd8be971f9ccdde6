/// It counts the free seats
#[behaviour]
fn counts() {
    returns!(seats_left(92), 28);
    returns!(seats_left(0), 120);
}

/// A full hall has none
#[behaviour]
fn full() {
    returns!(seats_left(120), 0);
}

/// A negative number of sales does not compile
#[rejected]
fn negative() {
    seats_left(-1);
}
