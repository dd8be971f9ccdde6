mod wifi {
    pub struct Channel {
        pub number: u8,
    }

    impl Channel {
        pub fn new(setting: Option<u8>) -> Option<Self> {
            match setting {
                None => Some(Self { number: 6 }),
                Some(number) => Some(Self { number }),
            }
        }

        pub fn number(&self) -> u8 {
            self.number
        }
    }
}
