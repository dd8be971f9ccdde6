// fails: A new plan
enum Plan {
    Unlimited,
    Prepaid { credits: u32 },
}

struct Account {
    plan: Plan,
}

fn charge(account: &mut Account, cost: u32) -> bool {
    if let Plan::Prepaid { credits } = &mut account.plan {
        if *credits < cost {
            return false;
        }
        *credits -= cost;
    }
    true
}
