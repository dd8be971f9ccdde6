enum Plan {
    Unlimited,
    Prepaid { credits: u32 },
}

struct Account {
    plan: Plan,
}

fn charge(account: &mut Account, cost: u32) -> bool {
    let credits = match account.plan {
        Plan::Unlimited => return true,
        Plan::Prepaid { credits } => credits,
    };
    let Some(credits) = credits.checked_sub(cost) else {
        return false;
    };

    account.plan = Plan::Prepaid { credits };
    true
}
