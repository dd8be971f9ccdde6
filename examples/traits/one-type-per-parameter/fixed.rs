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
fn both(a: &impl Playable, b: &impl Playable) -> u32 {
    a.length() + b.length()
}

fn main() {
    let episode = Episode { seconds: 1800 };
    let seconds = both(&Jingle, &episode);
    println!("{seconds} s");
}
