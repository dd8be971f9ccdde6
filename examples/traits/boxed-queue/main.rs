trait Playable {
    fn length(&self) -> u32;
}

struct Episode {
    seconds: u32,
}

impl Playable for Episode {
    fn length(&self) -> u32 {
        self.seconds
    }
}

struct Jingle;

impl Playable for Jingle {
    fn length(&self) -> u32 {
        5
    }
}
// ---cut---
fn programme() -> Vec<Box<dyn Playable>> {
    let episode = Episode { seconds: 1800 };
    vec![Box::new(Jingle), Box::new(episode)]
}

fn main() {
    for item in programme() {
        // ^?
        println!("{} s", item.length());
    }
}
