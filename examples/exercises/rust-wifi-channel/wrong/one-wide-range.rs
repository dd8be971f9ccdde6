// fails: Channels 1 to 13
mod wifi {
    pub struct Channel {
        number: u8,
    }

    impl Channel {
        pub fn new(setting: Option<u8>) -> Option<Self> {
            match setting {
                None => Some(Self { number: 6 }),
                Some(number @ 1..=40) => {
                    Some(Self { number })
                }
                Some(_) => None,
            }
        }

        pub fn number(&self) -> u8 {
            self.number
        }
    }
}
