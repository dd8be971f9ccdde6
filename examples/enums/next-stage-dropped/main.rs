#![allow(unused_mut)]
// ---cut---
#[derive(Clone, Copy, Debug)]
enum Stage {
    Draft,
    Published,
}

impl Stage {
    fn publish(self) -> Self {
        match self {
            Self::Draft => Self::Published,
            Self::Published => self,
        }
    }
}

fn main() {
    let mut stage = Stage::Draft;
    stage.publish();
    println!("{stage:?}");
}
