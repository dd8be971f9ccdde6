// fails: `balance` reads
struct GiftCard {
    pence: u32,
}

impl GiftCard {
    fn balance(self) -> u32 {
        self.pence
    }

    fn top_up(&mut self, pence: u32) {
        self.pence += pence;
    }

    fn cash_in(self) -> u32 {
        self.pence
    }
}
