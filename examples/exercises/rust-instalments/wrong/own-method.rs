// fails: `Instalments` is
struct Instalments {
    owed: u32,
    most: u32,
}

impl Instalments {
    fn next(&mut self) -> Option<u32> {
        if self.owed == 0 {
            return None;
        }
        let payment = self.owed.min(self.most);
        self.owed -= payment;
        Some(payment)
    }
}
