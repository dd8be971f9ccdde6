// fails: No payment is 0
struct Instalments {
    owed: u32,
    most: u32,
}

impl Iterator for Instalments {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        let payment = self.owed.min(self.most);
        self.owed -= payment;
        Some(payment)
    }
}
