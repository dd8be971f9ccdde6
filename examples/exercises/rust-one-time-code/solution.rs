struct Login {
    code: Option<String>,
}

impl Login {
    fn verify(&mut self, typed: &str) -> bool {
        match self.code.take() {
            Some(code) => code == typed,
            None => false,
        }
    }
}
