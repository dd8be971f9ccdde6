/// `Instalments` is an `Iterator` of `u32`
#[compiles]
fn iterator() {
    fn accept(_: impl Iterator<Item = u32>) {}
    accept(Instalments { owed: 250, most: 100 });
}

/// The last payment is whatever remains
#[behaviour]
fn remainder() {
    for (owed, most, payments) in [
        (250, 100, vec![100, 100, 50]),
        (61, 20, vec![20, 20, 20, 1]),
        (30, 100, vec![30]),
    ] {
        equal!(
            "The payments for {owed} owed, at most {most} at a time,",
            Instalments { owed, most }
                .take(8)
                .collect::<Vec<u32>>(),
            payments
        );
    }
}

/// No payment is 0
#[behaviour]
fn no_zero() {
    for (owed, most, payments) in
        [(200, 100, vec![100, 100]), (0, 100, vec![])]
    {
        equal!(
            "The payments for {owed} owed, at most {most} at a time,",
            Instalments { owed, most }
                .take(8)
                .collect::<Vec<u32>>(),
            payments
        );
    }
}

/// Once it has ended, it stays ended
#[behaviour]
fn ended() {
    let mut payments = Instalments { owed: 30, most: 100 };
    payments.next();
    for call in 2..=4 {
        equal!(
            "For a bill with one payment, call {call} of `next`",
            payments.next(),
            None::<u32>
        );
    }
}
