/// A shift is paid from its start to its end
#[behaviour]
fn shift() {
    returns!(
        paid_hours(Entry::Shift { start: 9, end: 16 }),
        7
    );
    returns!(
        paid_hours(Entry::Shift { start: 0, end: 5 }),
        5
    );
    returns!(
        paid_hours(Entry::Shift { start: 6, end: 6 }),
        0
    );
}

/// A call-out is paid double, travel included
#[behaviour]
fn call_out() {
    returns!(paid_hours(Entry::CallOut(2)), 6);
    returns!(paid_hours(Entry::CallOut(5)), 12);
    returns!(paid_hours(Entry::CallOut(0)), 2);
}

/// A holiday is paid as 8 hours
#[behaviour]
fn holiday() {
    returns!(paid_hours(Entry::Holiday), 8);
}

/// A new kind of entry stops `paid_hours` compiling
#[new_variant(Entry, JuryService, paid_hours)]
fn grows() {}
