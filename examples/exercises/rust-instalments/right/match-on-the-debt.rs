struct Instalments {
    owed: u32,
    most: u32,
}

impl Iterator for Instalments {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        let (payment, rest) = match self.owed {
            0 => return None,
            owed if owed > self.most => {
                (self.most, owed - self.most)
            }
            owed => (owed, 0),
        };
        self.owed = rest;
        Some(payment)
    }
}
