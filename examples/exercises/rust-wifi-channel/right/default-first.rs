mod wifi {
    pub struct Channel {
        number: u8,
    }

    impl Channel {
        pub fn new(setting: Option<u8>) -> Option<Self> {
            let number = setting.unwrap_or(6);

            if matches!(number, 1..=13 | 36 | 40) {
                Some(Self { number })
            } else {
                None
            }
        }

        pub fn number(&self) -> u8 {
            self.number
        }
    }
}
