#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Draft,
    Review,
    Published,
}
// ---cut---
impl Stage {
    fn approve(self) -> Self {
        match self {
            Self::Draft => Self::Review,
            Self::Review => Self::Published,
            Self::Published => Self::Published,
        }
    }
}

fn main() {
    let stage = Stage::Draft.approve().approve();
    //  ^?
    println!("On the site: {}", stage == Stage::Published);
}
