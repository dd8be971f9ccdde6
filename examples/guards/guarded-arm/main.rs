#[derive(Clone, Copy)]
enum Claim {
    Meal { cost: u32, people: u32 },
    Taxi { cost: u32 },
}

fn review(claim: Claim) -> &'static str {
    match claim {
        Claim::Meal { cost, people }
            if cost <= 25 * people =>
        {
            "Pay"
        }
        Claim::Taxi { cost } if cost <= 40 => "Pay",
        //                   ^^^^^^^^^^^^^ the guard
        _ => "Ask a manager",
    }
}

fn main() {
    for claim in [
        Claim::Meal { cost: 70, people: 3 },
        Claim::Meal { cost: 70, people: 2 },
        Claim::Taxi { cost: 55 },
    ] {
        println!("{}", review(claim));
    }
}
