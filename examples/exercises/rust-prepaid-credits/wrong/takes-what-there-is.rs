// fails: A charge that is too large
enum Plan {
    Unlimited,
    Prepaid { credits: u32 },
}

struct Account {
    plan: Plan,
}

fn charge(account: &mut Account, cost: u32) -> bool {
    match &mut account.plan {
        Plan::Unlimited => true,
        Plan::Prepaid { credits } => {
            if *credits < cost {
                *credits = 0;
                return false;
            }
            *credits -= cost;
            true
        }
    }
}
