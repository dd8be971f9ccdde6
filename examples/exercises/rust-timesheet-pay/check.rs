/// A shift is paid by the hour, and overtime counts double
#[behaviour]
fn shifts() {
    for (hours, overtime, rate, pence) in [
        (8, 0, 1200, 9600),
        (8, 2, 1200, 14400),
        (0, 3, 1500, 9000),
    ] {
        equal!(
            "The pay for {hours} hours and {overtime} of overtime at a rate of {rate}",
            pay(
                Entry::Worked(Shift { hours, overtime }),
                rate
            ),
            pence
        );
    }
}

/// A drive is paid by the mile
#[behaviour]
fn drives() {
    returns!(
        pay(Entry::Drove { odometer: (500, 520) }, 1200),
        900
    );
    returns!(
        pay(Entry::Drove { odometer: (0, 1) }, 1500),
        45
    );
    returns!(
        pay(Entry::Drove { odometer: (70, 70) }, 1200),
        0
    );
}

/// An absence is not paid
#[behaviour]
fn absent() {
    returns!(pay(Entry::Absent, 1200), 0);
}

/// A new kind of entry stops `pay` from compiling
#[new_variant(Entry, Holiday, pay)]
fn new_entry() {}
