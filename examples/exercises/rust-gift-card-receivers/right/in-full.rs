#[derive(Debug)]
struct GiftCard {
    pence: u32,
}

impl GiftCard {
    fn balance(self: &Self) -> u32 {
        self.pence
    }

    fn top_up(self: &mut Self, pence: u32) {
        self.pence = self.balance() + pence;
    }

    fn cash_in(self: Self) -> u32 {
        Self::balance(&self)
    }
}
