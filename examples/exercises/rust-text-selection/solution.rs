mod editor {
    pub struct Selection {
        start: usize,
        end: usize,
    }

    impl Selection {
        pub fn between(from: usize, to: usize) -> Self {
            if from <= to {
                Self { start: from, end: to }
            } else {
                Self { start: to, end: from }
            }
        }

        pub fn start(&self) -> usize {
            self.start
        }

        pub fn length(&self) -> usize {
            self.end - self.start
        }
    }
}
