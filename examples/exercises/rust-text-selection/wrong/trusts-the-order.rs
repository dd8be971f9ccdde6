// fails: `between` takes
mod editor {
    pub struct Selection {
        start: usize,
        end: usize,
    }

    impl Selection {
        pub fn between(start: usize, end: usize) -> Self {
            Self { start, end }
        }

        pub fn start(&self) -> usize {
            self.start
        }

        pub fn length(&self) -> usize {
            self.end - self.start
        }
    }
}
