enum Payout {
    Bank { days: u32 },
}

fn wait(payout: &Payout) -> u32 {
    match payout {
        Payout::Bank { days } => *days,
    }
}

fn main() {
    println!("{}", wait(&Payout::Bank { days: 3 }));
}
