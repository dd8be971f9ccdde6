trait Playable {
    fn length(&self) -> u32;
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

struct Jingle;

impl Playable for Jingle {
    fn length(&self) -> u32 {
        5
    }
}

fn main() {
    let queue: [&dyn Playable; 2] =
             // ^^^^^^^^^^^^^ one type for both items
        [&Jingle, &Episode { seconds: 1800 }];
    for item in queue {
        println!("{} s", item.length());
    }
}
