struct Login {
    code: Option<String>,
}

impl Login {
    fn verify(&mut self, typed: &str) -> bool {
        match self.code {
            Some(code) => code == typed,
            None => false,
        }
    }
}
