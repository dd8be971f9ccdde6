/// `reason` and `status` give the same text as before
#[behaviour]
fn text() {
    returns!(reason(Outcome::Fixed), "we fixed it");
    returns!(
        reason(Outcome::Declined),
        "it works as intended"
    );
    returns!(status(Ticket::Open), "Open");
    returns!(
        status(Ticket::Closed(Outcome::Fixed)),
        "Closed: we fixed it"
    );
    returns!(
        status(Ticket::Closed(Outcome::Declined)),
        "Closed: it works as intended"
    );
}

/// `reason(Ticket::Open)` does not compile
#[rejected(E0308, E0277)]
fn open() {
    reason(Ticket::Open);
}

/// A ticket is `Open` or `Closed`, and nothing else
#[compiles]
fn two_kinds() {
    let _ = |ticket: Ticket| match ticket {
        Ticket::Open
        | Ticket::Closed(
            Outcome::Fixed | Outcome::Declined,
        ) => {}
    };
}

/// A new outcome stops `reason` from compiling
#[new_variant(Outcome, Duplicate, reason)]
fn new_outcome() {}

/// A new kind of ticket stops `status` from compiling
#[new_variant(Ticket, Snoozed, status)]
fn new_ticket() {}
