// fails: With no setting
mod wifi {
    pub struct Channel {
        number: u8,
    }

    impl Channel {
        pub fn new(setting: Option<u8>) -> Option<Self> {
            match setting {
                Some(number @ (1..=13 | 36 | 40)) => {
                    Some(Self { number })
                }
                _ => None,
            }
        }

        pub fn number(&self) -> u8 {
            self.number
        }
    }
}
