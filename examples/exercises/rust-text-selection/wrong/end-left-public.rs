// fails: Changing `end`
mod editor {
    pub struct Selection {
        start: usize,
        pub end: usize,
    }

    impl Selection {
        pub fn between(a: usize, b: usize) -> Self {
            Self { start: a.min(b), end: a.max(b) }
        }

        pub fn start(&self) -> usize {
            self.start
        }

        pub fn length(&self) -> usize {
            self.end - self.start
        }
    }
}
