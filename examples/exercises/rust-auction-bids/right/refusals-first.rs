enum Lot {
    Fresh { reserve: u32 },
    Running { leader: u32, price: u32 },
    Sold,
}

fn bid(lot: Lot, bidder: u32, offer: u32) -> &'static str {
    match lot {
        Lot::Sold => "Closed",
        Lot::Fresh { reserve } => {
            if offer < reserve {
                "Too low"
            } else {
                "Accepted"
            }
        }
        Lot::Running { leader, price } => {
            if leader == bidder {
                "Already leading"
            } else if offer <= price {
                "Too low"
            } else {
                "Accepted"
            }
        }
    }
}
