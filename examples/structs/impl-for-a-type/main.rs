trait Playable {
    fn length(&self) -> u32;
}

fn announce(item: &impl Playable) {
    println!("Up next: {} min", item.length() / 60);
}
// ---cut---
struct Episode {
    seconds: u32,
}

impl Playable for Episode {
    fn length(&self) -> u32 {
        self.seconds
    }
}

fn main() {
    announce(&Episode { seconds: 1800 });
}
