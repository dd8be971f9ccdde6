#![allow(dead_code, unused_variables)]
// ---cut---
mod audio {
    pub struct Gain {
        percent: u32,
    }

    impl Gain {
        pub fn capped(percent: u32) -> Self {
            Self { percent: percent.min(100) }
        }

        pub fn percent(&self) -> u32 {
            self.percent
        }
    }
}

fn main() {
    let loud = audio::Gain::capped(400);
    println!("{}", loud.percent());
}
