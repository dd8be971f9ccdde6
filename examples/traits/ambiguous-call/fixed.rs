trait Playable {
    fn length(&self) -> u32;
}

trait Downloadable {
    fn length(&self) -> u32;
}

struct Episode;

impl Playable for Episode {
    fn length(&self) -> u32 {
        1800
    }
}

impl Downloadable for Episode {
    fn length(&self) -> u32 {
        7_200_000
    }
}

fn main() {
    let file = Episode;
    println!("{} bytes", Downloadable::length(&file));
    println!("{} seconds", Playable::length(&file));
}
