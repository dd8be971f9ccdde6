// fails: The last payment
struct Instalments {
    owed: u32,
    most: u32,
}

impl Iterator for Instalments {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        self.owed = self.owed.checked_sub(self.most)?;
        Some(self.most)
    }
}
