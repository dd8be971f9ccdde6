struct Login {
    code: Option<String>,
}

impl Login {
    fn verify(&mut self, typed: &str) -> bool {
        let accepted = match &self.code {
            Some(code) => code == typed,
            None => false,
        };
        self.code = None;
        accepted
    }
}
