struct Depot {
    crates: u32,
}

impl Depot {
    fn remove(&mut self, n: u32) -> Result<(), String> {
        if n > self.crates {
            return Err(format!("fewer than {n} crates"));
        }
        self.crates -= n;
        Ok(())
    }

    fn send(
        &mut self,
        to: &mut Depot,
        n: u32,
    ) -> Result<(), String> {
        match self.remove(n) {
            Ok(()) => {
                to.crates += n;
                Ok(())
            }
            Err(why) => Err(why),
        }
    }
}
