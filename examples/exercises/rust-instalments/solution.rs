struct Instalments {
    owed: u32,
    most: u32,
}

impl Iterator for Instalments {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        if self.owed == 0 {
            return None;
        }
        let payment = self.owed.min(self.most);
        self.owed -= payment;
        Some(payment)
    }
}
