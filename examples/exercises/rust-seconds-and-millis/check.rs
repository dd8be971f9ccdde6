/// The deadline is a `Millis`, the whole timeout after `now`
#[behaviour]
fn adds() {
    let cases: [(u64, u64, u64); 3] = [
        (500, 30, 30_500),
        (500, 0, 500),
        (1_900_000_000_123, 2, 1_900_000_002_123),
    ];
    for (now, timeout, expected) in cases {
        let end: Millis =
            deadline(Millis(now), Seconds(timeout));
        equal!(
            "The number in `deadline(Millis({now}), Seconds({timeout}))`",
            end.0,
            expected
        );
    }
}

/// A timeout in `Millis` does not compile
#[rejected(E0308)]
fn millis_for_seconds() {
    let _ = |now: Millis, timeout: Millis| {
        deadline(now, timeout)
    };
}

/// A `now` in `Seconds` does not compile
#[rejected(E0308)]
fn seconds_for_millis() {
    let _ = |now: Seconds, timeout: Seconds| {
        deadline(now, timeout)
    };
}

/// A bare number as the timeout does not compile
#[rejected(E0308)]
fn bare_number() {
    let _ = |now: Millis| deadline(now, 30);
}
