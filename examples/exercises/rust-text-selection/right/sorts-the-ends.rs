mod editor {
    pub struct Selection {
        start: usize,
        end: usize,
    }

    impl Selection {
        pub fn start(&self) -> usize {
            self.start
        }

        pub fn length(&self) -> usize {
            self.end - self.start
        }
    }

    impl Selection {
        pub fn between(a: usize, b: usize) -> Selection {
            let mut ends = [a, b];
            ends.sort();
            Selection { start: ends[0], end: ends[1] }
        }
    }
}
