/// Manual and repeating backups keep their text
#[behaviour]
fn manual_and_every() {
    returns!(describe(Schedule::Manual), "On request");
    returns!(describe(Schedule::Every(15)), "Every 15 min");
    returns!(
        describe(Schedule::Every(100_000)),
        "Every 100000 min"
    );
}

/// A monthly backup gives its day and its hour
#[behaviour]
fn monthly() {
    // A struct fails here, in plainer words than below.
    let _ = Schedule::Manual;
    returns!(
        describe(Schedule::Monthly { day: 28, hour: 6 }),
        "Day 28 at 6:00"
    );
    returns!(
        describe(Schedule::Monthly { day: 1, hour: 23 }),
        "Day 1 at 23:00"
    );
}

/// A monthly backup with `minutes` does not compile
#[rejected(E0559)]
fn spare_field() {
    // A struct fails here, in plainer words than below.
    let _ = Schedule::Manual;
    let _ =
        Schedule::Monthly { day: 1, hour: 6, minutes: 15 };
}

/// A new variant stops `describe` from compiling
#[new_variant(Schedule, OnShutdown, describe)]
fn new_schedule() {}
