trait Playable {
    fn length(&self) -> u32;

    fn folder() -> &'static str
    where
        Self: Sized;
    //  ^^^^^^^^^^^ not offered by `dyn Playable`
}

struct Jingle;

impl Playable for Jingle {
    fn length(&self) -> u32 {
        5
    }

    fn folder() -> &'static str {
        "jingles"
    }
}

fn main() {
    let item: &dyn Playable = &Jingle;
    println!(
        "{} s, in {}",
        item.length(),
        Jingle::folder()
    );
}
