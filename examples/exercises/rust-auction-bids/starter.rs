enum Lot {
    Fresh { reserve: u32 },
    Running { leader: u32, price: u32 },
    Sold,
}

fn bid(lot: Lot, bidder: u32, offer: u32) -> &'static str {
    match lot {
        Lot::Fresh { reserve } if offer >= reserve => {
            "Accepted"
        }
        Lot::Running { leader: bidder, .. } => {
            "Already leading"
        }
        Lot::Running { price, .. } if offer > price => {
            "Accepted"
        }
        Lot::Sold => "Closed",
        _ => "Too low",
    }
}
