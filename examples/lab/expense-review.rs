#[derive(Clone, Copy)]
enum Claim {
    Meal { cost: u32 },
    Taxi { cost: u32 },
}

fn review(claim: Claim) -> &'static str {
    match claim {
        Claim::Meal { cost } if cost <= 25 => "Pay",
        Claim::Taxi { cost } if cost <= 40 => "Pay",
        _ => "Ask a manager",
    }
}
