// Sends `n` crates to a depot of 10. Gives the answer,
// and what each depot then holds.
fn attempt(
    held: u32,
    n: u32,
) -> (Result<(), String>, u32, u32) {
    let mut from = Depot { crates: held };
    let mut to = Depot { crates: 10 };
    let answer = from.send(&mut to, n);
    (answer, from.crates, to.crates)
}

/// Crates that are in stock move from one depot to the other
#[behaviour]
fn moves() {
    for (held, n) in [(8, 3), (8, 8), (8, 0)] {
        let (answer, from, to) = attempt(held, n);
        equal!(
            "The answer to sending {n} of {held} crates",
            answer,
            Ok::<(), String>(())
        );
        equal!(
            "After sending {n} of {held} crates, `self.crates`",
            from,
            held - n
        );
        equal!(
            "After sending {n} crates to a depot of 10, `to.crates`",
            to,
            10 + n
        );
    }
}

/// Sending too many returns the error from `remove`
#[behaviour]
fn reports() {
    for (held, n) in [(8, 9), (2, 7), (0, 4)] {
        equal!(
            "The answer to sending {n} crates from a depot of {held}",
            attempt(held, n).0,
            Err::<(), _>(format!("fewer than {n} crates"))
        );
    }
}

/// A failure changes neither depot
#[behaviour]
fn unchanged() {
    for (held, n) in [(8, 9), (0, 4)] {
        let (_, from, to) = attempt(held, n);
        equal!(
            "After failing to send {n} crates from a depot of {held}, `self.crates`",
            from,
            held
        );
        equal!(
            "After failing to send {n} crates to a depot of 10, `to.crates`",
            to,
            10
        );
    }
}
