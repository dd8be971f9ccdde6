#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Tier {
    #[default]
    Basic,
    Silver,
    Gold,
}

fn has_overdraft(tier: Tier) -> bool {
    tier >= Tier::Silver
}

fn main() {
    let new = Tier::default();
    println!("New account: {}", has_overdraft(new));
    println!("Gold: {}", has_overdraft(Tier::Gold));
}
