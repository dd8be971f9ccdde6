mod editor {
    pub struct Selection {
        pub start: usize,
        pub end: usize,
    }

    impl Selection {
        pub fn start(&self) -> usize {
            self.start
        }

        pub fn length(&self) -> usize {
            self.end - self.start
        }
    }
}
