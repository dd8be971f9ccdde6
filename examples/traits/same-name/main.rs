struct Episode {
    seconds: u32,
    bytes: u64,
}
// ---cut---
trait Playable {
    fn length(&self) -> u32;
    fn unit() -> &'static str {
        "seconds"
    }
}

trait Downloadable {
    fn length(&self) -> u64;
    fn unit() -> &'static str {
        "bytes"
    }
}

impl Playable for Episode {
    fn length(&self) -> u32 {
        self.seconds
    }
}

impl Downloadable for Episode {
    fn length(&self) -> u64 {
        self.bytes
    }
}

fn main() {
    let pilot = Episode { seconds: 1800, bytes: 7_200_000 };

    let time = Playable::length(&pilot);
    let size = Downloadable::length(&pilot);

    println!("{time} {}", <Episode as Playable>::unit());
    //                    ^^^^^^^^^^^^^^^^^^^^^ the type, then the trait
    println!(
        "{size} {}",
        <Episode as Downloadable>::unit()
    );
}
