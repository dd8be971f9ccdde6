/// A first bid must reach the reserve
#[behaviour]
fn first() {
    returns!(
        bid(Lot::Fresh { reserve: 50 }, 7, 50),
        "Accepted"
    );
    returns!(
        bid(Lot::Fresh { reserve: 20 }, 7, 35),
        "Accepted"
    );
    returns!(
        bid(Lot::Fresh { reserve: 50 }, 7, 49),
        "Too low"
    );
}

/// A rival must beat the price
#[behaviour]
fn rival() {
    for (bidder, price, offer, answer) in [
        (9, 80, 81, "Accepted"),
        (2, 30, 45, "Accepted"),
        (9, 80, 80, "Too low"),
        (2, 80, 60, "Too low"),
    ] {
        equal!(
            "When bidder 7 leads at {price}, the answer to an offer of {offer} from bidder {bidder}",
            bid(
                Lot::Running { leader: 7, price },
                bidder,
                offer
            ),
            answer
        );
    }
}

/// The leader cannot bid again
#[behaviour]
fn leading() {
    for (leader, offer) in [(7, 95), (3, 80), (12, 10)] {
        equal!(
            "When bidder {leader} leads at 80, the answer to their own offer of {offer}",
            bid(
                Lot::Running { leader, price: 80 },
                leader,
                offer
            ),
            "Already leading"
        );
    }
}

/// A sold lot is closed
#[behaviour]
fn sold() {
    returns!(bid(Lot::Sold, 7, 500), "Closed");
    returns!(bid(Lot::Sold, 9, 0), "Closed");
}

/// A new state stops `bid` from compiling
#[new_variant(Lot, Withdrawn, bid)]
fn new_state() {}
