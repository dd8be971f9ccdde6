// fails: With no code
struct Login {
    code: Option<String>,
}

impl Login {
    fn verify(&mut self, typed: &str) -> bool {
        self.code.take().unwrap() == typed
    }
}
